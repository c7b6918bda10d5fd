use io;

pub main = fn() void & io {
    n = 1 i64;
    io::putf("%ld\n", n);
};
