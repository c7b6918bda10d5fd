use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

with = fn(l []i64, i i64) []i64 { &l[i] = -1; l };
relay = fn(l []i64, i i64) []i64 { with(l, i) };

pub main = fn() unit & io & rt {
    a = upto(1000);
    before = rt::copied_items();
    for i .. 0..<500 { &a = relay(with(a, i), i + 500); }
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, a[0], a[999]); // out: 0 -1 -1
};
