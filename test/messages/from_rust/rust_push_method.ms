use io;

pub main = fn() void & io {
    l = [1, 2] i64;
    l.push(3);
    io::putfl("{}", l);
};
