// Counts primes with the sieve of Eratosthenes, for a run of limits.
use io;
use list;
use os;
use text;

count_primes = fn(limit i64) i64 {
    is_composite = list::filled(limit + 1, false);
    count = 0 i64;
    for n .. 2..=limit {
        if not is_composite[n] {
            &count += 1;
            while multiple = n * n; multiple <= limit {
                &is_composite[multiple] = true;
                &multiple += n;
            }
        }
    }
    count
};

pub main = fn() void & io & os {
    step = if args = os::args(); args { text::parse_i64(args[0])! } else { 600_000 };
    for round .. 1..=20 {
        limit = round * step;
        io::putfl("{} primes up to {}", count_primes(limit), limit);
    }
};
