use io;

pub main = fn() unit & io {
    l = [3] u8;
    io::putfl("{}", -(i64) l[0]);
};
