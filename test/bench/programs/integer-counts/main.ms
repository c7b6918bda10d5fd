// Counts how often each integer key comes up, among few keys and then among more and more.
use dict;
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

pub main = fn() unit & io & os {
    draws = if args = os::args(); args { text::parse_i64(args[0])! } else { 4_000_000 };
    g = random::new(42);
    for keys .. [1 << 6, 1 << 10, 1 << 14, 1 << 18] i64 {
        counts = dict::new[i64, i64]();
        for _ .. 0..<draws {
            root = roll(&g, 1 << 18) & (keys - 1);
            dict::add(&counts, root * root, 1);
        }
        pairs = for sum = 0; count .. dict::values(counts) { sum + count * (count - 1) / 2 };
        io::putfl("{} {}", dict::size(counts), pairs);
    }
};
