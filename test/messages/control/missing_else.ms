use io;

sign = fn(x i64) i64 { if x > 0 { 1 } };

pub main = fn() void & io {
    io::putfl("{}", sign(1));
};
