pub order = fn(a i64, b i64) i64 {
    if a > b { (a, b) = (b, a); }
    b - a
};
