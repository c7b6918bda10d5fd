pub width = fn(x1 i64) i64 { x2 - x1 };
