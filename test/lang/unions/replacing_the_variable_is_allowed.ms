use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

reset = fn(v &(i64 | str)) unit { &v = 0; };

pub main = fn() unit & io {
    v i64 | str = 1;
    if v is i64 { &v = stars(2); }
    io::putfl("{}", v); // out: **
    if v is str { reset(&v); }
    io::putfl("{}", v); // out: 0
};
