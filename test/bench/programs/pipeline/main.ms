// Maps, filters and folds a list of numbers: with `for`, and with the library and closures.
use io;
use list;
use os;
use text;

with_loops = fn(numbers []i64, offset i64) i64 {
    scaled = for n .. numbers { n * 3 + offset };
    kept = for n .. scaled {
        if n % 7 != 0 { n }
    };
    for sum = 0; n .. kept { sum + (n >> 2) }
};

with_closures = fn(numbers []i64, offset i64) i64 {
    squares = list::map(numbers, fn(n i64) i64 { (n + offset) * (n + offset) });
    kept = list::filter(squares, fn(n i64) u8 { n % 10 < 6 });
    list::fold(kept, 0, fn(mixed i64, n i64) i64 { mixed ^ n })
};

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_000_000 };
    numbers = for i .. 0..<count { i * 7919 % 1_000_003 };
    for offset .. 0..<200 {
        io::putfl("{} {}", with_loops(numbers, offset), with_closures(numbers, offset));
    }
};
