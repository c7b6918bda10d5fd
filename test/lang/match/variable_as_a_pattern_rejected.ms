same = fn(n i64, other i64) u8 { match n { other => 1, _ => 0 } }; // error: not-compile-time: `other` is a variable

pub main = fn() unit {};
