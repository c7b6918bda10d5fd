double = fn(n i64) { ret n * 2; }; // error: i64

pub main = fn() unit {};
