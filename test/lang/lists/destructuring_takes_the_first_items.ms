use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    [a, _, c] = for n .. 1..=5 { stars(n) };
    io::putfl("{} {}", a, c); // out: * ***
};
