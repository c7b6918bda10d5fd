use io;

long = fn(v i64 | str) u8 { v is str and len(v) > 2 };
sum = fn(ready u8, a i64 | str, b i64 | unit) i64 {
    if ready and a is i64 and b is i64 { a + b } else { -1 }
};

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {} {}",
        long("abc"), long("a"), long(5), sum(1, 2, 3), sum(0, 2, 3), sum(1, 2, _));
    // out: 1 0 0 5 -1 -1
};
