pub f = fn(a i64, b i64) i64 {
    while a < 9 {
        a, b = b, a + b;
    }
    a
};
