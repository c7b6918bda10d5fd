use io;

pub main = fn() unit & io {
    pairs = [(1, 2)];
    io::putfl("{}", pairs);
};
