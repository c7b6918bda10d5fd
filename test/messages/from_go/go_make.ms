use io;

pub main = fn() void & io {
    l = make([]i64, 10);
    io::putfl("{}", l);
};
