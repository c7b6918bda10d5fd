use io;

pub main = fn() unit & io {
    a = 200 u8;
    b = -129 i32;
    c = 18446744073709551615 u64;
    io::putfl("{} {} {} {} {} {} {}", a i8, a i16, b i8, b i64, c i64, c u16, c i8);
    // out: -56 200 127 -129 -1 65535 -1
};
