positive = fn(n i64) i64 { if n > 0 { n } }; // error: unit

pub main = fn() unit {};
