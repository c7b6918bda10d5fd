use io;

pub main = fn() void & io {
    l = [1, 2] i64;
    io::putfl("{}", l.len());
};
