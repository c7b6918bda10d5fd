use io;

pub main = fn() unit & io {
    zero = 0 f32;
    io::putfl("{} {} {} {}", (zero / zero) i64, (zero / zero) u8, (1 / zero) u32, (-1 / zero) i16);
    // out: 0 0 4294967295 -32768
};
