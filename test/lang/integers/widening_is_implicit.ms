use io;

pub main = fn() unit & io {
    byte = 255 u8;
    a u16 = byte;
    b i16 = byte;
    c i64 = 4294967295 u32;
    d i64 = -128 i8;
    io::putfl("{} {} {} {} {} {}", a + 1, b + 1, c + 1, d - 1, byte + b, d * byte);
    // out: 256 256 4294967296 -129 510 -32640
};
