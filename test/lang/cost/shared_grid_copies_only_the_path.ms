use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    a = for _ .. 0..<10 { upto(1000) };
    b = a;
    before = rt::copied_items();
    &b[3][4] = 0;
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, a[3][4], b[3][4]); // out: 1010 4 0
};
