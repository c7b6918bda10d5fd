pub f = fn(n i64) i64 {
    if n > 0 {
        n = 5;
        ret n;
    }
    n
};
