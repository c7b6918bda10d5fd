nothing = fn() unit {};

a = fn(n u16) u16 { n! }; // error: u16
b = fn(v i64 | str) i64 | str { v? }; // error: str
c = fn() unit { nothing()!; }; // error: unit

pub main = fn() unit {};
