pub span = fn(low i64 = 0, high i64) i64 { high - low };
