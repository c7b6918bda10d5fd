use io;

pub main = fn() unit & io {
    io::putfl("{}", ~0u64);
};
