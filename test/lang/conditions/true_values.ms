use io;

blank = rec {};

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("{} {} {} {} {}",
        not -1 i8, not 256 u16, not (1 << 32) i64, not 1:2 f64, not zero / zero);
    // out: 0 0 0 0 0
    io::putfl("{} {} {} {} {}",
        not "\0", not [0] u8, not (0 u8, 0 u8), not blank, not fn() unit {});
    // out: 0 0 0 0 0
};
