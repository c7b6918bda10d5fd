use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

late = !unit;

pair = fn() ([]i64, u8) { (upto(1000), 1) };
maybe = fn() []i64 | late { upto(1000) };

pub main = fn() unit & io & rt {
    before = rt::copied_items();
    a, _ = pair();
    b = maybe()!;
    &a[0] = 1;
    &b[0] = 2;
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, a[0], b[0]); // out: 0 1 2
};
