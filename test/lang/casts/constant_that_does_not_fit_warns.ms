use io;

pub main = fn() unit & io {
    a = 300 u8; // warning: u8
    b = -3 u16; // warning: u16
    c = 200 i8; // warning: i8
    d = 0x1_0000_0000_0000_0005 u64; // warning: u64
    io::putfl("{} {} {} {}", a, b, c, d); // out: 44 3 -56 5
};
