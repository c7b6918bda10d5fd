use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

change = fn(a []i64, keep u8) i64 {
    b = a;
    if keep { &b[0] = 5; a[0] + b[0] } else { &b[0] = 6; b[0] }
};

pub main = fn() unit & io & rt {
    before = rt::copied_items();
    moved = change(upto(1000), false);
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, moved, change(upto(1000), true)); // out: 0 6 5
};
