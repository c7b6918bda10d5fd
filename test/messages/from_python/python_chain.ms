use io;

pub main = fn() void & io {
    n = 3 i64;
    if 0 < n < 10 { io::putl("digit"); }
};
