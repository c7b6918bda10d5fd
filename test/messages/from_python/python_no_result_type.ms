use io;

twice = fn(x i64) { ret x * 2; };

pub main = fn() void & io {
    io::putfl("{}", twice(4));
};
