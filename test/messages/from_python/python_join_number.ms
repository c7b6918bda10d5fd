use io;

pub main = fn() void & io {
    n = 1 i64;
    io::putl("n is " + n);
};
