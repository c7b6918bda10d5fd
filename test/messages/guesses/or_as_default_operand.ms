use io;

pub main = fn() unit & io {
    rate = 1:8 f64;
    count = len(io::get(9));
    io::putfl("{}", (count or 1) * rate);
};
