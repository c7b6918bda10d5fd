use io;

pub main = fn() void & io {
    l = [1, 2, 3] i64;
    io::putfl("{}", l[1:2]);
};
