use io;

pub main = fn() unit & io {
    länge = 2 i64;
    数 = 3 i64;
    π_2 = 4 i64;
    io::putfl("{}", länge * 数 * π_2); // out: 24
};
