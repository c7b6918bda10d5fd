use io;

pub main = fn() void & io {
    n = 3 i64;
    io::putfl("{}", n ** 2);
};
