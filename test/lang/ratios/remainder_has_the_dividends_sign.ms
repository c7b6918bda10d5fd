use io;

rest = fn(a rat, b rat) rat { a % b };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", rest(7:2, 1), rest(-7:2, 1), rest(7:2, -2:3), rest(3, 3:2));
    // out: 1/2 -1/2 1/6 0
};
