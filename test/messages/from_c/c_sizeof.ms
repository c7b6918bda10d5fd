use io;

pub main = fn() unit & io {
    size = sizeof(i64);
    io::putfl("{}", size);
};
