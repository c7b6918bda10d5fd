use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

holder = rec { items []i64 };

last = fn(l []i64) i64 { l[len(l) - 1] };

pub main = fn() unit & io & rt {
    a = upto(1000);
    before = rt::copied_items();
    b = a;
    h = holder { items = b };
    sum = last(h.items) + last(a[..<10]) + last(b);
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, sum); // out: 0 2007
};
