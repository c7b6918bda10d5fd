pub number = fn(digits str) i64 { digits i64 };
