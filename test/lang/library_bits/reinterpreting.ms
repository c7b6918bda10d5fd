use bits;
use io;

pub main = fn() unit & io {
    io::putfl("{:x} {}", bits::to_unsigned(-2), bits::to_signed(0xffff_ffff_ffff_fffe)); // out: fffffffffffffffe -2
    io::putfl("{:x} {}", bits::from_f64(-2), bits::to_f64(0x3ff8 << 48)); // out: c000000000000000 1.5
    io::putfl("{:x} {}", bits::from_f32(-2), bits::to_f32(0x3fc0 << 16)); // out: c0000000 1.5
    io::putfl("{:x}", bits::from_f64(bits::to_f64(0xfff8_0000_0000_0001))); // out: 7ff8000000000000
};
