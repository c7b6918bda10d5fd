use io;

pub main = fn() void & io {
    x = 1 i64;
    p = &x;
};
