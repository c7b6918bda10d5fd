use io;

pub main = fn() unit & io {
    x f64 = -0.0;
    io::putfl("{}", 1 / x);
};
