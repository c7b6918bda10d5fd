use io;

pub main = fn() void & io {
    x i64 | unit = nil;
    io::putfl("{}", x);
};
