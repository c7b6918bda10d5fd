a = fn(x f64) f64 { x & x }; // error: f64
b = fn(x f32) f32 { ~x }; // error: f32
c = fn(x f64) f64 { x << 1 }; // error: f64

pub main = fn() unit {};
