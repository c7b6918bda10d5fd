pub f = fn(lo i64, hi i64) i64 {
    (lo + hi) // 2
};
