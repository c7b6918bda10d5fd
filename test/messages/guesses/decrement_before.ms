use io;

pub main = fn() unit & io {
    n = 3 i64;
    --n;
    io::putfl("{}", n);
};
