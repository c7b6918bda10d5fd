use io;

pub main = fn() unit & io {
    a u8 = ~0;
    b u64 = ~1;
    c i8 = ~0;
    flags = 0xff u16;
    io::putfl("{} {} {} {} {} {}", a, b, c, flags & ~0xf, ~5 u8, ~5);
    // out: 255 18446744073709551614 -1 240 250 -6
};
