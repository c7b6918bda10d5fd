use io;
use rt;

edge = rec { from i64, name str };

bucket = fn(name str) i64 { len(name) % 2 };

pub main = fn() unit & io & rt {
    rows [][]i64 = [[], [], []];
    order = [2, 0] i64;
    for n .. 0..<100 {
        e = edge { from = n % 2, name = "abc" };
        &rows[e.from] = rows[e.from] + [n];
        &rows[e.from + 1] = rows[e.from + 1] + [n];
        &rows[order[e.from]] = rows[order[e.from]] + [n];
        &rows[bucket(e.name)] = if n % 2 { rows[bucket(e.name)] + [n] } else { rows[bucket(e.name)] };
        last = rows[len(rows) - 1];
        &rows[len(rows) - 1] = last + [n];
    }
    io::putfl("{} {}", for row .. rows { len(row) }, rt::copied_items()); // out: [100, 150, 200] 0

    // The same spelling is another item once its variable has changed.
    e = edge { from = 0 };
    first = rows[e.from];
    &e.from = 1;
    &rows[e.from] = first + [1];
    io::putfl("{} {}", len(rows[0]), len(rows[1])); // out: 100 101
};
