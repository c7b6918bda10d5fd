use io;

pub main = fn() void & io {
    int count = 3;
    io::putfl("{}", count);
};
