a = fn(s str) []u8 { s }; // error: []u8
b = fn(l []u8) str { l }; // error: []u8

pub main = fn() unit {};
