use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    a = upto(1000);
    b = a;
    before = rt::copied_items();
    for i .. 0..<1000 { &b[i] = 0; }
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, a[999], b[999]); // out: 1000 999 0
};
