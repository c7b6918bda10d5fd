use io;

pub main = fn() unit & io {
    a = 300 u8; // warning: constant-range: 300 does not fit in `u8`, so it becomes 44
    b = -3 u16; // warning: constant-range: -3 does not fit in `u16`, so it becomes 3
    c = 200 i8; // warning: constant-range: 200 does not fit in `i8`, so it becomes -56
    d = 0x1_0000_0000_0000_0005 u64; // warning: constant-range: 18446744073709551621 does not fit in `u64`
    io::putfl("{} {} {} {}", a, b, c, d); // out: 44 3 -56 5
};
