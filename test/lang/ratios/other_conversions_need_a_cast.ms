a = fn(r rat) i64 { r }; // error: rat
b = fn(r rat) f64 { r }; // error: rat
c = fn(x f64) rat { x }; // error: f64
d = fn(r rat, x f64) rat { r + x }; // error: f64
e = fn(n i64) i64 { n * 1:2 }; // error: rat

pub main = fn() unit {};
