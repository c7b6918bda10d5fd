use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    a = upto(1000);
    before = rt::copied_items();
    part = a[10..<20];
    &part[0] = 0;
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, a[10], part[0]); // out: 10 10 0
};
