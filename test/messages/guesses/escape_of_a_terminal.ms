use io;

pub main = fn() unit & io {
    io::putl("\e[1m");
};
