use io;
use math;

pub main = fn() unit & io {
    io::putfl("{} {}", math::pi, math::tau); // out: 3.141592653589793 6.283185307179586
    io::putfl("{} {}", math::e, math::epsilon); // out: 2.718281828459045 2.220446049250313e-16
    io::putfl("{} {}", math::f64_max, math::f32_max); // out: 1.7976931348623157e+308 3.4028235e+38
    io::putfl("{} {} {}", math::i8_min, math::i8_max, math::u8_max); // out: -128 127 255
    io::putfl("{} {} {}", math::i16_min, math::i16_max, math::u16_max); // out: -32768 32767 65535
    io::putfl("{} {} {}", math::i32_min, math::i32_max, math::u32_max);
    // out: -2147483648 2147483647 4294967295
    io::putfl("{} {}", math::i64_min, math::i64_max);
    // out: -9223372036854775808 9223372036854775807
    io::putfl("{}", math::u64_max); // out: 18446744073709551615
    io::putfl("{} {}", math::min_of[u16](), math::min_of[f32]()); // out: 0 -3.4028235e+38
    io::putfl("{}", math::max_of[i16]()); // out: 32767
};
