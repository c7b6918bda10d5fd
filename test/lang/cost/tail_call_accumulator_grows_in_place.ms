use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

build = fn(n i64, acc []i64) []i64 { if n == 0 { acc } else { build(n - 1, acc + [n]) } };

pub main = fn() unit & io & rt {
    start = upto(10);
    before = rt::copied_items();
    l = build(1000, start);
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, len(l)); // out: 0 1010
};
