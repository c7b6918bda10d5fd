a = fn(r rat) i64 { r }; // error: type-mismatch: expected `i64`, but found `rat`
b = fn(r rat) f64 { r }; // error: type-mismatch: expected `f64`, but found `rat`
c = fn(x f64) rat { x }; // error: type-mismatch: expected `rat`, but found `f64`
d = fn(r rat, x f64) rat { r + x }; // error: type-mismatch: `+` cannot take `rat` and `f64`
e = fn(n i64) i64 { n * 1:2 }; // error: type-mismatch: expected `i64`, but found `rat`

pub main = fn() unit {};
