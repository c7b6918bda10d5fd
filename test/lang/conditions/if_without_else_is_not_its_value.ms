positive = fn(n i64) i64 { if n > 0 { n } }; // error: missing-else: this `if` has no `else`, so it may give `unit` where `i64` is expected

pub main = fn() unit {};
