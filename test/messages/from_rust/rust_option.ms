use io;

find = fn(x i64) Option<i64> { x };

pub main = fn() void & io {
    io::putfl("{}", find(1));
};
