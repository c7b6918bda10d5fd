use io;

pub main = fn() unit & io {
    big = 18446744073709551615 u64;
    byte = 128 u8;
    io::putfl("{} {} {} {}", big / 2, big % 10, byte / 255, byte % 255);
    // out: 9223372036854775807 5 0 128
};
