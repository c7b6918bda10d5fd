use io;

point = rec { pub x i64 };

pub main = fn() void & io {
    io::putfl("{}", point {});
};
