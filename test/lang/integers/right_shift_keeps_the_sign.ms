use io;

pub main = fn() unit & io {
    signed = -7 i32;
    unsigned = 0x8000_0000 u32;
    io::putfl("{} {} {} {}", signed >> 1, signed >> 31, unsigned >> 31, signed << 29);
    // out: -4 -1 1 536870912
};
