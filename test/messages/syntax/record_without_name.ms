use io;

pub main = fn() unit & io {
    point = { x = 1 i64, y = 2 i64 };
    io::putfl("{}", point);
};
