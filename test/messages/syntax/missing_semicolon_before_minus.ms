use io;

size = fn(x i64) i64 { if x > 0 { ret x; } -x };

pub main = fn() void & io {
    io::putfl("{}", size(4));
};
