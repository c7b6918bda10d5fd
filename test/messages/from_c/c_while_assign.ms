use io;

pub main = fn() void & io {
    i = 0 i64;
    while (i < 3) { i = i + 1; }
};
