use io;

type Point struct {
    X int
}

pub main = fn() void & io {
    io::putfl("{}", Point {});
};
