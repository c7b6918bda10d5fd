use io;

pub main = fn() unit & io {
    zero = 0 f64;
    io::putfl("{} {} {} {} {} {}",
        1 / zero, -1 / zero, 1 / -zero, zero / zero, -(zero / zero), 1 % zero);
    // out: inf -inf -inf nan nan nan
};
