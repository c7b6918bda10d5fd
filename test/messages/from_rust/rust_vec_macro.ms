use io;

pub main = fn() void & io {
    l = vec![1, 2, 3];
    io::putfl("{}", l);
};
