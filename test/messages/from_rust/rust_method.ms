use io;

point = rec { x i64 };
size = fn(p point) i64 { p.x };

pub main = fn() void & io {
    p = point {};
    io::putfl("{}", p.size());
};
