pub f = fn(n i64) i64 {
    if n > 0 {
        let mut n = 3;
        &n += 1;
    }
    n
};
