use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    l = for n .. 1..=4 { stars(n) };
    &l = l[1..<3];
    &l += ["a"];
    &l = l[..<1];
    &l += ["b", "c", "d", "e"];
    io::putfl("{}", l); // out: ["**", "b", "c", "d", "e"]
};
