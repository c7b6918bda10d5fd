use io;

point = rec { x i64, y i64 };

pub main = fn() void & io {
    p = point {};
    io::putfl("{}", point { x = 1, ..p });
};
