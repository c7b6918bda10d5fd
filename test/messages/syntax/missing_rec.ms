use io;

point = { x i64, y i64 };

pub main = fn() void & io {
    io::putl("a");
};
