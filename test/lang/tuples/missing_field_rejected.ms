third = fn(t (u8, str)) u8 { t.2 }; // error: unknown-field: `(u8, str)` has no field `2`
named = fn(t (u8, str)) u8 { t.first }; // error: unknown-field: `(u8, str)` has no field `first`

pub main = fn() unit {};
