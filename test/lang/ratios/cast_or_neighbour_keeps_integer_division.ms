use io;

pub main = fn() unit & io {
    n = 7 i64;
    d = 2 i64;
    io::putfl("{} {} {}", (n / d) rat, 1:3 rat + n / d, n rat / d); // out: 3 10/3 7/2
};
