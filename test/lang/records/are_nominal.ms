metres = rec { value i64 };
feet = rec { value i64 };

convert = fn(m metres) feet { m }; // error: type-mismatch: expected `feet`, but found `metres`
same = fn(m metres, f feet) u8 { m == f }; // error: type-mismatch: `==` cannot take `metres` and `feet`

pub main = fn() unit {};
