a = fn(x u32, y i32) i64 { x + y }; // error: i32
b = fn(x u64, y i8) u64 { x & y }; // error: i8
c = fn(x i64, y str) i64 { x * y }; // error: str
d = fn(x i64, y f64) i64 { x << y }; // error: f64

pub main = fn() unit {};
