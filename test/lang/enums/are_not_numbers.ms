suit = enum { clubs, hearts };

a = fn(s suit) u8 { s }; // error: type-mismatch: expected `u8`, but found `suit`
b = fn() suit { 1 }; // error: type-mismatch: expected `suit`, but found a number
c = fn(s suit) suit { s + 1 }; // error: type-mismatch: `+` cannot take `suit` and a number
d = fn(n u8) suit { n suit }; // error: bad-cast: cannot cast `u8` to `suit`

pub main = fn() unit {};
