use io;

pub main = fn() void & io {
    n usize = 3;
    io::putfl("{}", n);
};
