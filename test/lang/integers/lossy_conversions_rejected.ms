a = fn(n u16) u8 { n }; // error: u16
b = fn(n i8) u64 { n }; // error: i8
c = fn(n u64) i64 { n }; // error: u64
d = fn(n u8) i8 { n }; // error: u8
e = fn(n &u8, by u16) unit { &n += by; }; // error: u16

pub main = fn() unit {};
