pub has = fn(l []i64, x i64) u8 { l == x };
