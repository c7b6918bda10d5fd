// flags: -O2 --debug-heap
use io;
use list;
use rt;

with_loops = fn(numbers []i64) i64 {
    tripled = for n .. numbers { n * 3 };
    even = for n .. tripled { if n % 2 == 0 { n } };
    for sum = 0; i, n .. even { sum + i * n }
};

with_calls = fn(numbers []i64, offset i64) i64 {
    moved = list::map(list::map(numbers, fn(n i64) i64 { n + offset }), fn(n i64) i64 { n * n });
    list::fold(list::filter(moved, fn(n i64) u8 { n > 200 }), 0, fn(a i64, n i64) i64 { a + n })
};

pub main = fn() unit & io & rt {
    numbers = [1..=6] i64;
    before = rt::allocations();
    sums = (with_loops(numbers), with_calls(numbers, 10));
    io::putfl("{} {}", sums, rt::allocations() - before); // out: (48, 481) 0
};
