use io;

pub main = fn() unit & io {
    minus = -1 i64;
    top = 18446744073709551615 u64;
    byte = 255 u8;
    tiny = -1 i8;
    io::putfl("{} {} {} {} {} {}",
        minus == top, minus < top, top <= minus, top > tiny, byte == tiny, byte >= tiny);
    // out: 0 1 0 1 0 1
    io::putfl("{} {} {}", minus == tiny, 5 u64 == 5 i8, 4294967295 u32 != -1 i32); // out: 1 1 1
};
