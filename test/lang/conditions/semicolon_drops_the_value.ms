double = fn(n i64) i64 { n * 2; }; // error: missing-value: expected `i64`, but this block ends without a value, so it gives `unit`

pub main = fn() unit {};
