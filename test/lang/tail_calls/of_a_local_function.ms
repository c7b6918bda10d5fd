use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    step = len(stars(3));
    count = fn(n i64, total i64) i64 { if n == 0 { total } else { count(n - 1, total + step) } };
    io::putfl("{}", count(5_000_000, 0)); // out: 15000000
};
