stop = fn(code u16) unit { panic(code); }; // error: u16

pub main = fn() unit {};
