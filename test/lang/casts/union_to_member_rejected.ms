open = fn(v i64 | str) str { v str }; // error: match

pub main = fn() unit {};
