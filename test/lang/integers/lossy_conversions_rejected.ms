a = fn(n u16) u8 { n }; // error: type-mismatch: expected `u8`, but found `u16`
b = fn(n i8) u64 { n }; // error: type-mismatch: expected `u64`, but found `i8`
c = fn(n u64) i64 { n }; // error: type-mismatch: expected `i64`, but found `u64`
d = fn(n u8) i8 { n }; // error: type-mismatch: expected `i8`, but found `u8`
e = fn(n &u8, by u16) unit { &n += by; }; // error: type-mismatch: expected `u8`, but found `u16`

pub main = fn() unit {};
