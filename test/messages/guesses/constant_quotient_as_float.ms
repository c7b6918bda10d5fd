use io;

pub main = fn() unit & io {
    io::putfl("{}", (7 / 2) as f64);
};
