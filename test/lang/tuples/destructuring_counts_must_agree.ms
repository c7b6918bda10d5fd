few = fn(t (u8, u8, u8)) unit { a, b = t; }; // error: 3
many = fn(t (u8, u8)) unit { a, b, c = t; }; // error: 2
none = fn(n u16) unit { a, b = n; }; // error: u16

pub main = fn() unit {};
