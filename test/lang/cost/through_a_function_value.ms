use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

apply = fn(l []i64, f fn([]i64) []i64) []i64 { f(l) };

pub main = fn() unit & io & rt {
    a = upto(1000);
    before = rt::copied_items();
    for i .. 0..<100 { &a = apply(a, fn(l []i64) []i64 { &l[i] = -1; l }); }
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, a[99]); // out: 0 -1
};
