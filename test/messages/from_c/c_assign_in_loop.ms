use io;

pub main = fn() void & io {
    total = 0 i64;
    for x .. [1, 2] i64 {
        total = total + x;
    }
    io::putfl("{}", total);
};
