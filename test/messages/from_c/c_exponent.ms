use io;

pub main = fn() void & io {
    x f64 = 1e9;
    io::putfl("{}", x);
};
