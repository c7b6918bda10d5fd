use io;

point = rec { x i64 };
spot = type point;
path = type []spot;

pub main = fn() unit & io {
    p path = [spot { x = 1 }, point { x = 2 }];
    io::putfl("{}", p); // out: [point { x = 1 }, point { x = 2 }]
};
