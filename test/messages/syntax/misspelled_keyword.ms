use io;

f = fn() i64 { retrun 1; };

pub main = fn() void & io {
    f();
};
