use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io & rt {
    start = upto(10);
    text = stars(10);
    before = rt::copied_items();
    l, s = for l, s = start, text; i .. 0..<1000 { if i % 2 { (l + [i], s + "x") } };
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, len(l), len(s)); // out: 0 510 510
};
