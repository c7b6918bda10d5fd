use io;

twice = fn(x i64) i64 { if x < 0 { ret 0; } x * 2 };

pub main = fn() void & io {
    io::putfl("{}", twice(4));
};
