use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    a u8 | i64 | str = 1 u8;
    b u8 | i64 | str = 1 i64;
    c u8 | i64 | str = stars(1);
    io::putfl("{} {} {} {} {}", a == b, a == 1 u8, c == "*", "*" != c, c == a); // out: 0 1 1 0 0
};
