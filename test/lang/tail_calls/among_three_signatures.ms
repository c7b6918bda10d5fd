use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

first = fn(n i64) (i64, str) { if n <= 0 { (n, stars(2)) } else { second(1:2, n - 1, "x") } };
second = fn(x f64, n i64, s str) (i64, str) { third((n - len(s), x), 1, 2, 3, 4, 5, 6, 7) };
third = fn(t (i64, f64), a u8, b u8, c u8, d u8, e u8, f u8, g u8) (i64, str) {
    first(t.0 - g + f)
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", first(3_000_001), second(0, 2, ""), third((0, 0), 0, 0, 0, 0, 0, 0, 5));
    // out: (-2, "**") (-2, "**") (-5, "**")
};
