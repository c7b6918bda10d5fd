use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    a = upto(1000);
    sum = for s = 0; n .. a { s + n };
    before = rt::copied_items();
    &a[0] = sum;
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, a[0]); // out: 0 499500
};
