use io;

point = rec { x i64 };

pub main = fn() void & io {
    p = point {};
    p.x = 1;
    io::putfl("{}", p);
};
