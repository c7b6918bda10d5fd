pub area := fn(a: u64, b: u32) u64 { ret a * b as u64; };
