use io;

pub main = fn() void & io {
    x: i64 = 4;
    io::putfl("{}", x);
};
