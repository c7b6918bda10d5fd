double = fn(n i64) i64 { n * 2; }; // error: i64

pub main = fn() unit {};
