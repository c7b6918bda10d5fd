double = fn(n i64) { ret n * 2; }; // error: type-mismatch: this returns `i64`

pub main = fn() unit {};
