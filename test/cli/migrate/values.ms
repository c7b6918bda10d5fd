## Precedence, constants, zeros and casts.
mod values;

io := use lime.io;
tables := use lime.dict;

#-- A block comment. --#
point :: rec { x, y: i64 = 1, 2, label := "p", weight := 1/2, mass := 1 + 2 / 4 };
maybe :: i64 | nil;
metres :: u32;
oops :: !str;
either :: union[T] T | nil;

limit := 10;
primes := [2, 3, 5];
grid := [[1, 2], [3, 4]];
low, high := (1, 9 / 2);

pub main := fn() io::cli => nil {
    n := 4;
    io::putfl("{} {} {}", 1 + n * 3, n + { n * 3 }, n & 3 + 4 << 1)!; ## left to right
    io::putfl("{} {}", n > 3 or n < 0 and n == 0, n + 300: u8)!;
    io::putfl("{} {} {} {}", 9 / 2, -9 / 2, 1 + 2 / 4, n * 1/2)!;
    io::putfl("{} {}", 9 / 2 == 4, n + { 9 / 2 })!;
    whole: i64 = 9 / 2;
    exact := 1 + 2 / 4;
    sign := if n > 0 { 1 } else { -1 };
    mask := 1 << n;
    pair := (1 + 1, "a");
    a, b := if n > 0 { (1, 2) } else { (3, 4) };
    io::putfl("{}", (whole, exact, sign, mask, pair, a, b, limit, primes, grid, low, high))!;

    count: metres;
    name: str;
    spot: point;
    both: (rat, maybe);
    few: [3]u8;
    many: [40]u8;
    none: []str;
    io::putfl("{}", (count, name, spot, both, few, many, none))!;

    a, b = (b, a);
    spot.x, few[1] = (7, 8: u8);
    wide := n
        : f64;
    tagged := n: (i64 | str);
    table := tables::new[str, nil]();
    tables::set(&table, "k", nil);
    held: either[str] = nil;
    io::putfl("{}", (a, b, spot.x, few, wide, tagged, tables::size(table), held, "x": oops))!;
};
