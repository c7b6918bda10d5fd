use io;

pub main = fn() void & io {
    l i64[] = [1];
    io::putfl("{}", l);
};
