use io;

pub main = fn() void & io {
    n u8 = 300;
    io::putfl("{}", n);
};
