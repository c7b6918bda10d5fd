use io;

f fn(x i64) i64 { x };

pub main = fn() void & io {
    f(1);
};
