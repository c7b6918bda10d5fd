use io;

pub main = fn() unit & io {
    items = [3, 1, 4] i64;
    io::putfl("{}", items[..<-1]);
};
