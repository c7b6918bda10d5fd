use io;

pub main = fn() void & io {
    for i := 0; i < 3; i++ {
        io::putfl("{}", i);
    }
};
