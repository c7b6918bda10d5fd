use io;

point = rec { x i64, y i64 };

pub main = fn() void & io {
    io::putfl("{}", point(1, 2));
};
