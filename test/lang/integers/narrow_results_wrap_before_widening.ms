use io;

pub main = fn() unit & io {
    a = 200 u8;
    wide u64 = a + a;
    io::putfl("{} {} {} {}", wide, (a + a) / 2, a + a < a, (a << 1) >> 1); // out: 144 72 1 72
};
