use io;

pub main = fn() void & io {
    a = [0, 0] i64;
    a[0] = 1;
    io::putfl("{}", a);
};
