// Only a missing `else` filters: a `_` that the body gives is an item.
use io;

half = fn(n i64) i64 | unit { if n % 2 == 0 { n / 2 } };

pub main = fn() unit & io {
    io::putfl("{} {}", for n .. 1..=4 { half(n) }, for n .. 1..=4 { if n > 2 { half(n) } });
    // out: [_, 1, _, 2] [_, 2]
};
