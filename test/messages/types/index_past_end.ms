use io;

pub main = fn() unit & io {
    corners [4]i64 = [1, 2, 3, 4];
    io::putfl("{}", corners[4]);
};
