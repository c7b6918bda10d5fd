use io;

pub main = fn() unit & io {
    a i64 = 6:3;
    b u8 = 1:2 + 1:2;
    c i32 = 3:2 * -4;
    io::putfl("{} {} {}", a, b, c); // out: 2 1 -6
};
