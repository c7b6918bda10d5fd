use dict;
use io;
use rt;

// Changing a shared table copies all of it, which shows how large it is.
footprint = fn(table dict::table[i64, i64]) i64 & rt {
    before = rt::copied_items();
    copy = table;
    dict::set(&copy, -1, 0);
    assert(copy != table);
    rt::copied_items() - before
};

pub main = fn() unit & io & rt {
    table = dict::new[i64, i64]();
    for key .. 0..<20_000 {
        dict::set(&table, key, key);
        dict::remove(&table, key - 10);
    }
    io::putfl("{} {}", rt::copied_items(), footprint(table) == 10..100); // out: 0 1

    for key .. 0..<5000 { dict::set(&table, key, key); }
    io::putfl("{}", footprint(table) > 5000); // out: 1
    allocations = rt::allocations();
    for key .. 0..<5000 { dict::remove(&table, key); }
    io::putfl("{} {}", rt::allocations() - allocations < 200, footprint(table) == 10..100); // out: 1 1
};
