use io;

pub main = fn() void & io {
    l = [x * 2 for x in [1, 2] i64];
    io::putfl("{}", l);
};
