use io;

pub main = fn() void & io {
    l = Vec::new();
    io::putfl("{}", l);
};
