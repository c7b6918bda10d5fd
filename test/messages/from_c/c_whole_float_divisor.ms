pub half = fn(n i64) rat { n / 2.0 };
