use io;

pub main = fn() void & io {
    io::putfl("{:?}", [1] i64);
};
