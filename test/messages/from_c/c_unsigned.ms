use io;

pub main = fn() void & io {
    unsigned int count = 3;
    io::putfl("{}", count);
};
