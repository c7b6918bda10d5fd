use io;

pub main = fn() void & io {
    l = [1, 2, 3];
    io::putfl("{}", l);
};
