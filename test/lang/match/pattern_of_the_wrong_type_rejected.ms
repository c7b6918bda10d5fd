a = fn(n u8) u8 { match n { "one" => 1, _ => 0 } }; // error: type-mismatch: expected `u8`, but found `str`
b = fn(n u8) u8 { match n { 256 => 1, _ => 0 } }; // error: constant-range: 256 does not fit in `u8`
c = fn(t (u8, u8)) u8 { match t { (1, 2, 3) => 1, _ => 0 } }; // error: type-mismatch: this pattern is a tuple of 3, which does not fit `(u8, u8)`

pub main = fn() unit {};
