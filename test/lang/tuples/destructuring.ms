use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

split = fn(s str) (str, i64, str) { (s[..<1], len(s), s[1..]) };

pub main = fn() unit & io {
    head, _, rest = split("a" + stars(2));
    _, size, _ = split(stars(5));
    io::putfl("{} {} {}", head, rest, size); // out: a ** 5
};
