use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

late = !unit;

check = fn(n i64) str | late { if n == 2 { late } else { stars(n) } };
rows = fn(count i64) [](str, str) | late {
    for n .. upto(count) { (stars(n + 1), stars(1) + check(n)?) }
};

pub main = fn() unit & io {
    io::putfl("{} {}", rows(2), rows(4)); // out: [("*", "*"), ("**", "**")] late
};
