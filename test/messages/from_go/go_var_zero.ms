use io;

pub main = fn() void & io {
    var count int
    io::putfl("{}", count);
};
