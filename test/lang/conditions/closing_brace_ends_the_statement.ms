// The `-`, `(` and `[` that follow each start something new.
use io;

negate = fn(n i64) i64 {
    if n < 0 { ret n; }
    -n
};
pair = fn(n i64) (i64, i64) {
    while n > 9 { &n /= 10; }
    (n, n)
};
single = fn(n i64) []i64 {
    { &n += 1; }
    [n]
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", negate(3), pair(42), single(1)); // out: -3 (4, 4) [2]
};
