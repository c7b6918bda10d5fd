use io;

pub main = fn() void & io {
    int l[3] = {1, 2, 3};
    io::putfl("{}", l);
};
