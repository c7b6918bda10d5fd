use dict;
use io;
use rt;

pub main = fn() unit & io & rt {
    rows = dict::new[i64, []i64]();
    for n .. 0..<900 {
        grow = fn(row &[]i64) unit { &row += [n]; };
        match n % 3 {
            0 => dict::add(&rows, n % 50, [n]),
            1 => dict::update(&rows, n % 50, [], grow),
            _ => _ = dict::update_existing(&rows, n % 50, grow),
        };
    }
    io::putfl("{}", dict::update_existing(&rows, 50, fn(row &[]i64) unit { &row = []; })); // out: 0
    io::putfl("{} {}", dict::get(rows, 1)![..<2], dict::get(rows, 2)![..<2]); // out: [1, 51] [52, 102]

    // Enough removals to close the gaps, which must not leave a second holder behind either.
    total = 0 i64;
    for key .. 0..<50 {
        row = dict::take(&rows, key)!;
        &row[0] = 0;
        &total += len(row);
    }
    io::putfl("{} {}", total, rt::copied_items()); // out: 884 0
};
