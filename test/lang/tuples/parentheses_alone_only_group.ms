use io;

pub main = fn() unit & io {
    n (i64) = (4);
    io::putfl("{}", (n) + 1); // out: 5
};
