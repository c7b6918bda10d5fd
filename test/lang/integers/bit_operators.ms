use io;

pub main = fn() unit & io {
    a = 0b1100 u8;
    b = -4 i16;
    io::putfl("{} {} {} {} {} {} {}", a & 10, a | 10, a ^ 10, ~a, ~b, b & 0xff, b ^ -1);
    // out: 8 14 6 243 3 252 3
};
