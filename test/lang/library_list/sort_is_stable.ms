use io;
use list;
use random;

is_negative = fn(zero f64) u8 { 1 / zero < 0 };

// The two zeros are equal, but can be told apart afterwards.
pub main = fn() unit & io {
    source = random::new(2);
    zero = 0 f64;
    numbers = for _ .. 0..<500 { random::choice(&source, [zero, -zero, 1, -1]) };
    signs = fn(items []f64) []u8 { for item .. items { if item == 0 { is_negative(item) } } };
    before = signs(numbers);
    list::sort(&numbers);
    assert(list::contains(before, 0) and list::contains(before, 1));
    io::putfl("{} {}", list::is_sorted(numbers), signs(numbers) == before); // out: 1 1
};
