use io;

pub main = fn() unit & io {
    point = { x: 1, y: 2 };
    io::putfl("{}", point);
};
