pub f = fn(n i64) i64 {
    if n > 0 {
        n := n + 1;
    }
    n
};
