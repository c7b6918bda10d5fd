a = fn(x u32, y i32) i64 { x + y }; // error: type-mismatch: `+` cannot take `u32` and `i32`
b = fn(x u64, y i8) u64 { x & y }; // error: type-mismatch: `&` cannot take `u64` and `i8`
c = fn(x i64, y str) i64 { x * y }; // error: type-mismatch: `*` cannot take `i64` and `str`
d = fn(x i64, y f64) i64 { x << y }; // error: type-mismatch: a shift's count must be an integer, but this is `f64`

pub main = fn() unit {};
