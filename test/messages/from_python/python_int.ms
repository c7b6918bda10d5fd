use io;

pub main = fn() void & io {
    io::putfl("{}", int("12"));
};
