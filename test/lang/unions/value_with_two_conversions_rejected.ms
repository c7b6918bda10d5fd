wrap = fn(n u8) i32 | i64 { n }; // error: type-mismatch: expected `i32 | i64`, but found `u8`

pub main = fn() unit {};
