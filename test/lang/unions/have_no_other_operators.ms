point = rec { x i64 };

add = fn(v i32 | i64) i64 { v + 1 }; // error: match
less = fn(v i32 | i64) u8 { v < v }; // error: i32
index = fn(v str | unit) u8 { v[0] }; // error: str
field = fn(v point | unit) i64 { v.x }; // error: point

pub main = fn() unit {};
