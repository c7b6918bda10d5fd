pub f = fn(n i64) f64 {
    n as f64
};
