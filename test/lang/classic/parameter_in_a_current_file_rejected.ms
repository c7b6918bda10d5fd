double = fn(count: i64) i64 { count * 2 }; // error: other-syntax: count i64

pub main = fn() unit { };
