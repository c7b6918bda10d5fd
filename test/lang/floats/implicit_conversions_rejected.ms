a = fn(x f64) f32 { x }; // error: f32
b = fn(n u8) f64 { n }; // error: u8
c = fn(x f32) i64 { x }; // error: f32
d = fn(x f64, n i32) f64 { x * n }; // error: i32
e = fn(x f64, n i32) u8 { x < n }; // error: i32

pub main = fn() unit {};
