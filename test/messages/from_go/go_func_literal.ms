use io;

pub main = fn() void & io {
    twice = func(x i64) i64 { x * 2 };
    io::putfl("{}", twice(4));
};
