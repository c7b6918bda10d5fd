use io;

pub main = fn() void & io {
    var count i64 = 3;
    io::putfl("{}", count);
};
