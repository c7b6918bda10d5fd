use io;

pub main = fn() void & io {
    n = 3 i64;
    x = 1:2 f64;
    io::putfl("{}", n * x);
};
