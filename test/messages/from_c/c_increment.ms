use io;

pub main = fn() void & io {
    i = 0 i64;
    i++;
    io::putfl("{}", i);
};
