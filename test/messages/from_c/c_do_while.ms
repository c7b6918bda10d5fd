use io;

pub main = fn() void & io {
    i = 0 i64;
    do {
        &i += 1;
    } while (i < 3);
    io::putfl("{}", i);
};
