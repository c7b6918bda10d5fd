holder = rec { v i64 | str };

in_else = fn(v i64 | str) i64 { if v is str { 0 } else { v } }; // error: str
after_or = fn(v i64 | str) u8 { v is i64 or v > 0 }; // error: str
after_if = fn(v i64 | str) i64 { if v is str { ret 0; }; v }; // error: str
in_while = fn(v i64 | str) i64 { while v is i64 { ret v; }; 0 }; // error: str
of_a_field = fn(h holder) i64 { if h.v is i64 { h.v } else { 0 } }; // error: str

pub main = fn() unit {};
