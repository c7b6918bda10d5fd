depth = fn(n i64) i64 { depth(n + 1) + 1 };

pub deepest = depth(0);
