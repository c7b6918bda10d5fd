a = fn(s str) str { s - "a" }; // error: bad-operand: `-` does not work on `str`
b = fn(s str) str { s + 'a' }; // error: type-mismatch: `+` cannot take `str` and `u8`
c = fn(s str) u8 { s == 'a' }; // error: type-mismatch: `==` cannot take `str` and `u8`
d = fn(s str) str { -s }; // error: bad-operand: `-` does not work on `str`

pub main = fn() unit {};
