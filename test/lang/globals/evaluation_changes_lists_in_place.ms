// Copying the list at each step would run past the evaluation limit.
use io;

sieve = fn(n i64) i64 {
    is_prime = for _ .. 0..<n { true };
    for count = 0 i64; i .. 2..<n {
        if is_prime[i] {
            while j = i * i; j < n {
                &is_prime[j] = false;
                &j += i;
            }
            count + 1
        }
    }
};
primes = sieve(50_000);

pub main = fn() unit & io {
    io::putfl("{}", primes); // out: 5133
};
