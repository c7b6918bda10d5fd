use io;

pub main = fn() unit & io {
    size = sizeof(int);
    io::putfl("{}", size);
};
