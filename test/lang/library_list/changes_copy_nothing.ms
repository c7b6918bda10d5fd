use io;
use list;
use rt;

pub main = fn() unit & io & rt {
    rows = for n .. 0..<100 { list::filled(10, n * 37 % 100) };
    list::push(&rows, list::filled(10, 100));

    allocations = rt::allocations();
    list::sort(&rows);
    io::putfl("{}", rt::allocations() - allocations <= 1); // out: 1
    list::sort_by_key(&rows, fn(row []i64) i64 { -row[0] });
    list::reverse(&rows);
    list::insert(&rows, 3, list::filled(10, 7));
    for taken .. 0..<30 {
        row = match taken % 3 {
            0 => list::pop(&rows)!,
            1 => list::remove(&rows, taken),
            _ => list::swap_remove(&rows, taken),
        };
        &row[0] = 0;
    }
    for index .. 0..<len(rows) { &rows[index][0] = 0; }
    io::putfl("{} {}", len(rows), rt::copied_items()); // out: 72 0
};
