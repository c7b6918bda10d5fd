use io;

point = rec { x i64 };

pub main = fn() void & io {
    point p = point { x = 1 };
    io::putfl("{}", p);
};
