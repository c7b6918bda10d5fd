use io;
use rt;

pub main = fn() unit & io & rt {
    folded = for all = [1] i64; i .. 0..<100 { all + [i] + [all[i]] };
    sizes = []i64;
    line = "ab";
    for i .. 0..<100 {
        &sizes = sizes + [i] + [len(sizes)] + sizes[..<0];
        &line = line + "," + line[..<1];
        second = line[1..<2];
        &line = line + ";" + second;
    }
    io::putfl("{} {} {}", folded[..<7], sizes[..<6], line[..<10]); // out: [1, 0, 1, 1, 0, 2, 1] [0, 0, 1, 2, 2, 4] ab,a;b,a;b
    items, total = for all, sum = []i64, 0; i .. 0..<100 { (all + [i], sum + len(all)) };
    io::putfl("{} {}", len(items), total); // out: 100 4950
    io::putfl("{}", rt::copied_items()); // out: 0
};
