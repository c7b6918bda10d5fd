use io;

pub main = fn() void & io {
    l = ["a", 1];
    io::putfl("{}", l);
};
