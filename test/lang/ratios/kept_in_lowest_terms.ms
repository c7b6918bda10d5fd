use io;

pub main = fn() unit & io {
    a = 10:4 rat;
    b = 5 rat / -2;
    io::putfl("{} {} {} {}", a, b, a == -b, hash(a) == hash(-b)); // out: 5/2 -5/2 1 1
};
