use io;

pub main = fn() void & io {
    l = [1] i64;
    io::putfl("{}", l[::-1]);
};
