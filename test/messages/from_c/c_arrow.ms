use io;

point = rec { x i64 };

pub main = fn() void & io {
    p = point {};
    io::putfl("{}", p->x);
};
