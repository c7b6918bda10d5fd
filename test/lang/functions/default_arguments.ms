use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

margin = 2 i64;

frame = fn(text str, edge str = stars(2), gap i64 = margin * 2) (str, i64) { (edge + text, gap) };

pub main = fn() unit & io {
    io::putfl("{} {} {}", frame("a"), frame("b", "-"), frame("c", "", 0));
    // out: ("**a", 4) ("-b", 4) ("c", 0)
};
