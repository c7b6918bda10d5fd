primes = [2, 3, 5] u8;

pub fourth = primes[len(primes)];
