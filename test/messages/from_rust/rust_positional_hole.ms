use io;

pub main = fn() void & io {
    io::putfl("{0}", 1);
};
