// Precedence, constants, zeros and casts.

use io;
tables = use dict;

/* A block comment. */
point = rec { x i64 = 1, y i64 = 2, label = "p", weight = 1:2 rat, mass rat = (1 + 2) / 4 };
maybe = union i64 | unit;
metres = type u32;
oops = !str;
either = union[T] T | unit;

limit = 10 i64;
primes = [2, 3, 5] i64;
grid [][]i64 = [[1, 2], [3, 4]];
low, high = (1 i64, 9:2 rat);

pub main = fn() unit & io {
    n = 4 i64;
    io::putfl("{} {} {}", (1 + n) * 3, n + n * 3, (n & 3) + 4 << 1)!; // left to right
    io::putfl("{} {}", (n > 3 or n < 0) and n == 0, (n + 300) u8)!;
    io::putfl("{} {} {} {}", 9:2, -9:2, ((1 + 2) / 4) rat, n * 1:2)!;
    io::putfl("{} {}", 9:2 == 4, n + 9 / 2)!;
    whole i64 = 9 / 2;
    exact rat = (1 + 2) / 4;
    sign i64 = if n > 0 { 1 } else { -1 };
    mask i64 = 1 << n;
    pair = ((1 + 1) i64, "a");
    a, b = { value (i64, i64) = if n > 0 { (1, 2) } else { (3, 4) }; value };
    io::putfl("{}", (whole, exact, sign, mask, pair, a, b, limit, primes, grid, low, high))!;

    count metres = 0;
    name str = "";
    spot point = point {};
    both (rat, maybe) = (0, _);
    few [3]u8 = [0, 0, 0];
    many [40]u8 = { zeros = rec { items [40]u8 }; zeros {}.items };
    none []str = [];
    io::putfl("{}", (count, name, spot, both, few, many, none))!;

    new_a, new_b = (b, a);
    &a = new_a;
    &b = new_b;
    new_x, new_value = (7 i64, 8 u8);
    &spot.x = new_x;
    &few[1] = new_value;
    wide = n f64;
    tagged = { value i64 | str = n; value };
    table = tables::new[str, unit]();
    tables::set(&table, "k", _);
    held either[str] = _;
    io::putfl("{}", (a, b, spot.x, few, wide, tagged, tables::size(table), held, "x" oops))!;
};
