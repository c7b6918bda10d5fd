use io;

typedef struct { int x; } point;

pub main = fn() void & io {
    io::putfl("{}", point {});
};
