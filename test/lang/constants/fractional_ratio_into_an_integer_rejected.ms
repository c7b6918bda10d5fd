pub main = fn() unit {
    a i64 = 7:2; // error: constant-range: 7/2 does not fit in `i64`
    b u8 = 1:2 + 1; // error: constant-range: 3/2 does not fit in `u8`
};
