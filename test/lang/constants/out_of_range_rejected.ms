pub main = fn() unit {
    a u8 = 256; // error: u8
    b i8 = -129; // error: i8
    c u64 = -1; // error: u64
    d i64 = 9223372036854775808; // error: i64
    e []u16 = [1, 65536]; // error: u16
    f i8 = 0xff; // error: i8
};
