a = fn(v i64 | str | f32) u8 { match v { i64 => 0, str => 1 } }; // error: not-exhaustive: this `match` is not exhaustive: missing `f32`
b = fn(v i64 | unit) u8 { match v { i64 => 0 } }; // error: not-exhaustive: this `match` is not exhaustive: missing `unit`
guarded = fn(v i64 | str) u8 { match v { str => 0, n i64 if n > 0 => 1 } }; // error: not-exhaustive: this `match` is not exhaustive: missing `i64`

pub main = fn() unit {};
