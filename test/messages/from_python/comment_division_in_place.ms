pub f = fn(n i64) i64 {
    n //= 2;
};
