narrow = fn(v u8 | str | f32) u8 | str { v }; // error: type-mismatch: expected `u8 | str`, but found `u8 | f32 | str`
member = fn(v u8 | str) u8 { v }; // error: type-mismatch: expected `u8`, but found `u8 | str`
stranger = fn(x f64) u8 | str { x }; // error: type-mismatch: expected `u8 | str`, but found `f64`

pub main = fn() unit {};
