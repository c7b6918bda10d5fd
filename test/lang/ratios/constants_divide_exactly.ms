use io;

pub main = fn() unit & io {
    r rat = 1 / 3 + 1 / 6;
    io::putfl("{} {} {} {} {}", r, (7 / 2) rat, 1:3, 1:3 + 1 / 2, 4:2); // out: 1/2 7/2 1/3 5/6 2
};
