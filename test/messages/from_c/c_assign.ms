use io;

pub main = fn() void & io {
    x = 1 i64;
    x = x + 1;
    io::putfl("{}", x);
};
