pub main = fn() unit {
    n = 1 u8;
    &n = "one"; // error: type-mismatch: expected `u8`, but found `str`
    &n = 2 u16; // error: type-mismatch: expected `u8`, but found `u16`
};
