pub mean = fn(total i64, count i64) f64 { total / count };
