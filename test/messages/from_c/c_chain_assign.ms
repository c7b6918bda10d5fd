use io;

pub main = fn() void & io {
    a, b = (1 i64, 2 i64);
    &a = b = 3;
};
