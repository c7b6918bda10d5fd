use io;

pub main = fn() void & io {
    x = 5;
    io::putfl("{}", x);
};
