use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

inner = rec { items []i64, log str };
outer = rec { parts (u8, inner) };

add = fn(i &inner, n i64) unit { &i.items += [n]; &i.log += "x"; };

pub main = fn() unit & io & rt {
    o = outer { parts = (0, inner { items = upto(100), log = stars(100) }) };
    before = rt::copied_items();
    for n .. 0..<100 {
        add(&o.parts.1, n);
        &o.parts.1.items[n] = 1;
    }
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, len(o.parts.1.items), len(o.parts.1.log)); // out: 0 200 200
};
