use io;

pub main = fn() void & io {
    x i64 | unit = None;
    io::putfl("{}", x);
};
