use io;
use list;

is_odd = fn(n i64) u8 { n % 2 == 1 };

pub main = fn() unit & io {
    numbers = [1, 2, 3, 4] i64;
    io::putfl("{}", list::map(numbers, is_odd)); // out: [1, 0, 1, 0]
    io::putfl("{}", list::filter(numbers, is_odd)); // out: [1, 3]
    io::putfl("{}", list::partition(numbers, is_odd)); // out: ([1, 3], [2, 4])
    io::putfl("{}", list::flat_map(numbers[..<2], fn(n i64) []i64 { [n, -n] })); // out: [1, -1, 2, -2]
    io::putfl("{}", list::fold(numbers, 0, fn(total i64, n i64) i64 { total * 10 + n })); // out: 1234
    io::putfl("{} {}", list::sum(numbers), list::product(numbers)); // out: 10 24
    io::putfl("{} {}", list::sum([]f64), list::product([]u8)); // out: 0.0 1

    holes [](i64 | unit) = [1, _, 2];
    io::putfl("{}", list::filter(holes, fn(item i64 | unit) u8 { item != 1 })); // out: [_, 2]
};
