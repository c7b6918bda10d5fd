pub main = fn() unit {
    a u8 = 256; // error: constant-range: 256 does not fit in `u8`
    b i8 = -129; // error: constant-range: -129 does not fit in `i8`
    c u64 = -1; // error: constant-range: -1 does not fit in `u64`
    d i64 = 9223372036854775808; // error: constant-range: 9223372036854775808 does not fit in `i64`
    e []u16 = [1, 65536]; // error: constant-range: 65536 does not fit in `u16`
    f i8 = 0xff; // error: constant-range: 255 does not fit in `i8`
};
