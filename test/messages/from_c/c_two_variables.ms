use io;

pub main = fn() void & io {
    a = 1 i64, b = 2 i64;
};
