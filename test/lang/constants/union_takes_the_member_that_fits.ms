use io;

pub main = fn() unit & io {
    a u8 | str = 5;
    b u8 | i64 = 300;
    c u8 | i8 = -1;
    d f64 | str = 2;
    e f64 | i64 = 1:2;
    io::putfl("{} {} {} {} {}", a is u8, b is i64, c is i8, d, e); // out: 1 1 1 2.0 0.5
};
