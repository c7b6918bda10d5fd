use io;
use rt;

shifted = fn(pair [][]i64, x i64) [][]i64 {
    [front, back] = pair;
    [front + [x], back]
};

longer_row = fn(rows [][]i64, at i64) []i64 { rows[at] + [7] };

pub main = fn() unit & io & rt {
    pair [][]i64 = [[], [1]];
    row = []i64;
    for x .. 0..<100 {
        &pair = shifted(pair, x);
        &row = longer_row([[], row], 1);
    }
    io::putfl("{} {} {}", len(pair[0]), len(row), rt::copied_items()); // out: 100 100 0
};
