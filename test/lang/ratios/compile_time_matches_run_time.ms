use io;

series = fn(n i64) rat { for sum = 0 rat; k .. 1..=n { sum / -3 + 1 / (k * k) rat } };
facts = fn(r rat) (rat, rat, u64, f64, u64) { (r, r % 1:1000, (r * 1_000_000) u64, r f64, hash(r)) };
early = facts(series(50));

pub main = fn() unit & io {
    io::putfl("{} {}", early == facts(series(50)), series(3)); // out: 1 5/36
};
