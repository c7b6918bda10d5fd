pub main = fn() unit {
    if half = 2 i64; half > 1 {}
    _ = half; // error: unknown-name: unknown name `half`
};
