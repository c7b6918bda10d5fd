use io;

pub main = fn() unit & io {
    x f64 = 5:2;
    io::putfl("{}", round(x));
};
