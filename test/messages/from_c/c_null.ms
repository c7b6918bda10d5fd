use io;

pub main = fn() void & io {
    p i64 | unit = NULL;
    io::putfl("{}", p);
};
