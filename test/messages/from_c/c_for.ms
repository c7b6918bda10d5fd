use io;

pub main = fn() void & io {
    for (i = 0; i < 10; i++) {
        io::putfl("{}", i);
    }
};
