use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

bag = rec { items []i64, rest bag | unit };

pub main = fn() unit & io & rt {
    v bag | unit = bag { items = upto(1000) };
    before = rt::copied_items();
    for i .. 0..<100 {
        if v is bag { &v.items[i] = -1; }
        match v {
            bag => &v.items += [i]
            unit => panic("lost")
        }
    }
    copied = rt::copied_items() - before;
    io::putfl("{} {} {}", copied, v!.items[99], len(v!.items)); // out: 0 -1 1100
};
