stop = fn(code u16) unit { panic(code); }; // error: type-mismatch: expected `str`, but found `u16`

pub main = fn() unit {};
