a = fn(x f64) f32 { x }; // error: type-mismatch: expected `f32`, but found `f64`
b = fn(n u8) f64 { n }; // error: type-mismatch: expected `f64`, but found `u8`
c = fn(x f32) i64 { x }; // error: type-mismatch: expected `i64`, but found `f32`
d = fn(x f64, n i32) f64 { x * n }; // error: type-mismatch: `*` cannot take `f64` and `i32`
e = fn(x f64, n i32) u8 { x < n }; // error: type-mismatch: `<` cannot take `f64` and `i32`

pub main = fn() unit {};
