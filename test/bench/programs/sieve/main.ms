// Counts primes with the sieve of Eratosthenes, for a run of limits.
use io;

count_primes = fn(limit i64) i64 {
    is_composite = for i .. 0..=limit { 0 u8 };
    count = 0 i64;
    for n .. 2..=limit {
        if not is_composite[n] {
            &count += 1;
            while multiple = n * n; multiple <= limit {
                &is_composite[multiple] = 1;
                &multiple += n;
            }
        }
    }
    count
};

pub main = fn() void & io {
    for round .. 1..=20 {
        limit = round * 1_000_000;
        io::putfl("{} primes up to {}", count_primes(limit), limit);
    }
};
