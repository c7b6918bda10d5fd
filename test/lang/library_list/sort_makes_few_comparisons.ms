use io;
use list;
use random;
use rt;

// Changing a shared list copies it, and that can be counted.
count_call = fn(shared []u8) u8 {
    &shared[0] = 1;
    shared[0]
};

comparisons = fn(items []i64) i64 & rt {
    shared = list::filled(1, 0 u8);
    before = rt::copied_items();
    list::sort_by(&items, fn(a i64, b i64) u8 { count_call(shared) and a < b });
    rt::copied_items() - before
};

pub main = fn() unit & io & rt {
    source = random::new(3);
    mixed = comparisons(for _ .. 0..<4096 { random::below(&source, 1 << 40) });
    io::putfl("{}", mixed == 4096 * 10..=4096 * 12); // out: 1
    io::putfl("{}", comparisons(for n .. 0..<4096 { n })); // out: 4095
};
