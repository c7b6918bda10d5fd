use io;
use rt;

journal = rec { title str, sizes []i64 };

noted = fn(sizes &[]i64, old []i64) unit { &sizes += [len(old)]; };
relayed = fn(sizes &[]i64, old []i64) unit { noted(&sizes, old); };
summed = fn(sizes []i64, old []i64) []i64 {
    last = old[len(old) - 1];
    sizes + [last + 1]
};
titled = fn(j &journal, old journal) unit { &j.sizes += [len(old.sizes)]; };

pub main = fn() unit & io & rt {
    j = journal {};
    sizes = []i64;
    for _ .. 0..<100 {
        noted(&sizes, sizes);
        relayed(&sizes, sizes[1..]);
        &sizes = summed(sizes, sizes);
        noted(&j.sizes, j.sizes);
        titled(&j, j);
    }
    io::putfl("{} {} {}", sizes[..<6], j.sizes[199], rt::copied_items()); // out: [0, 0, 1, 3, 3, 4] 199 0
};
