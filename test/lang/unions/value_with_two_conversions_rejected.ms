wrap = fn(n u8) i32 | i64 { n }; // error: i32

pub main = fn() unit {};
