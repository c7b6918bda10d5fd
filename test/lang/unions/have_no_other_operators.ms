point = rec { x i64 };

add = fn(v i32 | i64) i64 { v + 1 }; // error: bad-operand: a union must be taken apart first, with `match`
less = fn(v i32 | i64) u8 { v < v }; // error: bad-operand: `<` does not work on `i32 | i64`
index = fn(v str | unit) u8 { v[0] }; // error: not-indexable: only a list or a string can be indexed
field = fn(v point | unit) i64 { v.x }; // error: unknown-field: `unit | point` has no field `x`

pub main = fn() unit {};
