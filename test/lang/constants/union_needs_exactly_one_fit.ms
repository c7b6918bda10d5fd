pub main = fn() unit {
    two u8 | i64 = 5; // error: ambiguous-member: this could be the `u8` or the `i64` of `u8 | i64`
    mixed f64 | i32 = 5; // error: ambiguous-member: this could be the `i32` or the `f64` of `i32 | f64`
    none u8 | str = 300; // error: constant-range: 300 does not fit in `u8`
    no_number str | unit = 1; // error: type-mismatch: expected `str | unit`, but found a number
};
