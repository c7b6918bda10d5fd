use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    a = upto(1000);
    b = a;
    first = a[1];
    before = rt::copied_items();
    &b[1] = 7;
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, first, b[1]); // out: 0 1 7
};
