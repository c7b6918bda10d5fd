use io;

twice = fn(x i64) i64;

pub main = fn() void & io {
    io::putl("a");
};
