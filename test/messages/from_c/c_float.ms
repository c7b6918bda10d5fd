use io;

pub main = fn() void & io {
    x f64 = 1.5;
    io::putfl("{}", x);
};
