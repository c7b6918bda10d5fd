pub scaled := fn(x: f64, n: i64) f64 { ret x * n; };
