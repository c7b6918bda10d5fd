swap = fn(t (u8, str)) (str, u8) { t }; // error: type-mismatch: expected `(str, u8)`, but found `(u8, str)`
longer = fn() (u8, u8) { (1, 2, 3) }; // error: type-mismatch: expected `(u8, u8)`
add = fn(t (u8, u8)) (u8, u8) { t + t }; // error: bad-operand: `+` does not work on `(u8, u8)`

pub main = fn() unit {};
