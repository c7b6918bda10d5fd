use io;

pub main = fn() unit & io {
    rate f64 | unit = 1:8;
    chosen f64 = rate or 2;
    io::putfl("{}", chosen);
};
