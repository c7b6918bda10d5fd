pub area := fn(a: u64) u64 { ret a * 5u8; };
