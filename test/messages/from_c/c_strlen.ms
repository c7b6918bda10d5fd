use io;

pub main = fn() void & io {
    io::putfl("{}", strlen("abc"));
};
