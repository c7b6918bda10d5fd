use io;

point = rec { x i64 };

pub main = fn() void & io {
    p = new point();
};
