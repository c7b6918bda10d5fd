pub f = fn(a i64) i64 {
    b = a + 1;
    c, b = (b, a);
    b + c
};
