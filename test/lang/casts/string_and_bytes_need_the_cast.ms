a = fn(s str) []u8 { s }; // error: type-mismatch: expected `[]u8`, but found `str`
b = fn(l []u8) str { l }; // error: type-mismatch: expected `str`, but found `[]u8`

pub main = fn() unit {};
