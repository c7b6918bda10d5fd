pub any := fn(a, b, c: u8) u8 { ret a || b and c; };
