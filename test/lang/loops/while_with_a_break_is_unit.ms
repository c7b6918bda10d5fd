find = fn(n i64) i64 { while true { if n { break; } } }; // error: type-mismatch: expected `i64`, but found `unit`

pub main = fn() unit {};
