widen = fn(l []u8) []u16 { l }; // error: []u8
join = fn(a []u8, b []i64) []i64 { a + b }; // error: []u8

pub main = fn() unit {};
