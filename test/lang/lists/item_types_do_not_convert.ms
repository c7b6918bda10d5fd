widen = fn(l []u8) []u16 { l }; // error: type-mismatch: expected `[]u16`, but found `[]u8`
join = fn(a []u8, b []i64) []i64 { a + b }; // error: type-mismatch: expected `[]i64`, but found `[]u8`

pub main = fn() unit {};
