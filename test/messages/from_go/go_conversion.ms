use io;

pub main = fn() void & io {
    n = 3 i64;
    io::putfl("{}", f64(n));
};
