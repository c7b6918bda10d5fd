use io;

pub main = fn() void & io {
    x i64 | unit = 1;
    if x is None { io::putl("none"); }
};
