size = 3 i64;

pub grow = fn(n size) i64 { n + size };
