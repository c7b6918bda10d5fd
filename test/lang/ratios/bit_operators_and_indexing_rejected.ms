a = fn(r rat) rat { r & r }; // error: bad-operand: `&` does not work on `rat`
b = fn(r rat) rat { r << 1 }; // error: bad-operand: `<<` does not work on `rat`
c = fn(r rat, l []u8) u8 { l[r] }; // error: type-mismatch: an index must be an integer, but this is `rat`

pub main = fn() unit {};
