use io;

same = fn(r rat) rat { r };
result = fn(n i64, d i64) rat { n / d };

pub main = fn() unit & io {
    n = 7 i64;
    d = 2 i64;
    defined rat = n / d;
    assigned = 0 rat;
    &assigned = d / n;
    io::putfl("{} {} {} {}", defined, assigned, same(n / d), result(n, d)); // out: 7/2 2/7 7/2 7/2
};
