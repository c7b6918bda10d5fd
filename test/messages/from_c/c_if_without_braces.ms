use io;

pub main = fn() void & io {
    n = 1 i64;
    if (n > 0) io::putl("some");
};
