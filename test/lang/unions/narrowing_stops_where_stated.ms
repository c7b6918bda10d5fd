holder = rec { v i64 | str };

in_else = fn(v i64 | str) i64 { if v is str { 0 } else { v } }; // error: type-mismatch: expected `i64`, but found `i64 | str`
after_or = fn(v i64 | str) u8 { v is i64 or v > 0 }; // error: bad-operand: `>` does not work on `i64 | str`
after_if = fn(v i64 | str) i64 { if v is str { ret 0; }; v }; // error: type-mismatch: expected `i64`, but found `i64 | str`
in_while = fn(v i64 | str) i64 { while v is i64 { ret v; }; 0 }; // error: type-mismatch: expected `i64`, but found `i64 | str`
of_a_field = fn(h holder) i64 { if h.v is i64 { h.v } else { 0 } }; // error: type-mismatch: expected `i64`, but found `i64 | str`

pub main = fn() unit {};
