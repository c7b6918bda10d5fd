pub shape = rec { side i64 };

pub twice = fn(n i64) i64 { n * 2 };
pub size = fn(s shape) i64 { s.twice() };
