find = fn(n i64) i64 { while true { if n { break; } } }; // error: i64

pub main = fn() unit {};
