use io;

class Point:
    x = 0

pub main = fn() void & io {
    io::putfl("{}", Point {});
};
