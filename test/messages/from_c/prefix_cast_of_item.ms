pub f = fn(l []u8) i64 {
    (i64) l[0]
};
