// flags: --overflow=panic
use bits;
use io;

pub main = fn() unit & io {
    top = 0xffff_ffff_ffff_ffff u64;
    io::putfl("{} {}", bits::wrapping_add(top, 2), bits::wrapping_add(127 i8, 1)); // out: 1 -128
    io::putfl("{} {}", bits::wrapping_subtract(0 u16, 1), bits::wrapping_subtract(-128 i8, 1)); // out: 65535 127
    io::putfl("{} {}", bits::wrapping_multiply(top, top), bits::wrapping_multiply(-100 i8, 3)); // out: 1 -44
    io::putfl("{:x}", bits::multiply_high(top, top)); // out: fffffffffffffffe
    io::putfl("{}", bits::rotate_right(1 u8, -1 << 63)); // out: 1
};
