use io;

pub main = fn() void & io {
    n = 7 i64;
    half = n // 2;
    io::putfl("{}", half);
};
