pub is_float = fn(id i64 | str) u8 { id is f32 };
