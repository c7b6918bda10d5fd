use io;

struct Point {
    x: i64,
    y: i64,
}

pub main = fn() void & io {
    io::putfl("{}", Point { x = 1 });
};
