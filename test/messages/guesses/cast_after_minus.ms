use io;

pub main = fn() unit & io {
    x = 3 u8;
    io::putfl("{}", -i64(x));
};
