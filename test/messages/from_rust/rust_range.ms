use io;

pub main = fn() void & io {
    for i .. 0..10 {
        io::putfl("{}", i);
    }
};
