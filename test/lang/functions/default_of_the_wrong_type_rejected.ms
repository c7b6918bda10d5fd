pad = fn(n i64 = "wide") i64 { n }; // error: type-mismatch: expected `i64`, but found `str`

pub main = fn() unit {};
