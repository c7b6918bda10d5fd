use io;

pub main = fn() void & io {
    n u32 = -1;
    io::putfl("{}", n);
};
