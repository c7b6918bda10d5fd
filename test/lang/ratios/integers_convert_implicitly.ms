use io;

pub main = fn() unit & io {
    top rat = 18446744073709551615 u64;
    byte = 3 u8;
    io::putfl("{} {} {} {}", top + 1, 1:2 rat + byte, byte * 1:2, byte + 2:2 + 255);
    // out: 18446744073709551616 7/2 3/2 259
};
