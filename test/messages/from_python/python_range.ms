use io;

pub main = fn() void & io {
    for i .. range(10) {
        io::putfl("{}", i);
    }
};
