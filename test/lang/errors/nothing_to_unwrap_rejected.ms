nothing = fn() unit {};

a = fn(n u16) u16 { n! }; // error: cannot-fail: `!` needs a union with an error or `unit` in it, but this is `u16`
b = fn(v i64 | str) i64 | str { v? }; // error: cannot-fail: `?` needs a union with an error or `unit` in it, but this is `i64 | str`
c = fn() unit { nothing()!; }; // error: cannot-fail: `!` needs a union with an error or `unit` in it

pub main = fn() unit {};
