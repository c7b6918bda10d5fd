use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

rotate = fn(n i64, a str, b str, c str) str {
    if n == 0 { a + b + c } else { rotate(n - 1, b, c, a) }
};

pub main = fn() unit & io {
    io::putfl("{}", rotate(1_000_000, stars(1), "b", "c")); // out: bc*
};
