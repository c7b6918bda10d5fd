wrong = fn() i64 { ret "one"; }; // error: type-mismatch: expected `i64`, but found `str`
bare = fn() i64 { ret; }; // error: type-mismatch: expected `i64`, but found `unit`
empty = fn() i64 {}; // error: missing-value: expected `i64`, but this block ends without a value, so it gives `unit`

pub main = fn() unit {};
