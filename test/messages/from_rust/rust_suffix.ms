use io;

pub main = fn() void & io {
    x = 5u32;
    io::putfl("{}", x);
};
