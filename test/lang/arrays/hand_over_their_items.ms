// The lists inside a `[N]T` change in place, also once it has become a list itself.
use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
poke = fn(rows [][]i64) [][]i64 { &rows[0][0] += 1; rows };
pass_on = fn(rows [2][]i64) [][]i64 { poke(rows) };
renew = fn(rows &[][]i64) unit { &rows = poke(rows); };

pub main = fn() unit & io & rt {
    rows [2][]i64 = [upto(100), upto(100)];
    before = rt::copied_items();
    &rows[0][0] += 1;
    renew(&rows);
    after = pass_on(rows);
    io::putfl("{} {}", rt::copied_items() - before, after[0][0]); // out: 0 3
};
