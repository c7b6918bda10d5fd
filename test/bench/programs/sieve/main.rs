// Counts primes with the sieve of Eratosthenes, for a run of limits.

fn count_primes(limit: usize) -> usize {
    let mut is_composite = vec![false; limit + 1];
    let mut count = 0;
    for n in 2..limit + 1 {
        if is_composite[n] {
            continue;
        }
        count += 1;
        let mut multiple = n * n;
        while multiple <= limit {
            is_composite[multiple] = true;
            multiple += n;
        }
    }
    count
}

fn main() {
    let step: usize = std::env::args().nth(1).map_or(600_000, |word| word.parse().unwrap());
    for round in 1..=20 {
        let limit = round * step;
        println!("{} primes up to {limit}", count_primes(limit));
    }
}
