use io;

pub main = fn() unit & io {
    small u8 = 1000 - 999 + 254;
    huge u64 = 0x1_0000_0000_0000_0000_0000_0000 / 0x10_0000_0000;
    shifted u8 = (1 << 200) >> 198;
    negative u8 = -5 + 6;
    io::putfl("{} {} {} {}", small, huge, shifted, negative); // out: 255 1152921504606846976 4 1
};
