use io;

pub main = fn() unit & io {
    n = 100 i32;
    three = 3 i32;
    io::putfl("{} {} {} {} {}", -n u8, three * n u8, (three * n) u8, ~n u8, n u8 | 1);
    // out: 100 300 44 101 101
};
