use io;

pub main = fn() unit & io {
    a = 2:3 rat;
    b = -3:4 rat;
    io::putfl("{} {} {} {} {} {} {}", a + b, a - b, a * b, a / b, -b, a * 3, a - a);
    // out: -1/12 17/12 -1/2 -8/9 3/4 2 0
};
