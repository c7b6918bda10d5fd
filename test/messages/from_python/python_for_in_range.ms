use io;

pub main = fn() void & io {
    for i in range(10):
        io::putfl("{}", i);
};
