use io;

pub main = fn() unit & io {
    sizes = [1, 100_000_000_000_000_000_000];
    io::putfl("{}", sizes);
};
