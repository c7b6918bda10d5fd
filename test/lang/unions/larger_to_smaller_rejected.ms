narrow = fn(v u8 | str | f32) u8 | str { v }; // error: f32
member = fn(v u8 | str) u8 { v }; // error: str
stranger = fn(x f64) u8 | str { x }; // error: f64

pub main = fn() unit {};
