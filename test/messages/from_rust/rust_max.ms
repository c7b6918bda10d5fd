use io;

pub main = fn() void & io {
    io::putfl("{}", i64::MAX);
};
