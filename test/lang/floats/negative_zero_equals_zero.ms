use io;

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("{} {} {} {} {}",
        -zero, -zero == zero, hash(-zero) == hash(zero), not -zero, -zero + 0);
    // out: -0.0 1 1 1 0.0
};
