pub f = fn(n i64) i64 {
    half = n // 2
    half + 1
};
