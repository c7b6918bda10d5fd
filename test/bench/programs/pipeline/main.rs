// Maps, filters and folds a vector of numbers, with iterators.

fn sum_scaled(numbers: &[i64], offset: i64) -> i64 {
    numbers.iter().map(|n| n * 3 + offset).filter(|n| n % 7 != 0).fold(0, |sum, n| sum + (n >> 2))
}

fn mix_squares(numbers: &[i64], offset: i64) -> i64 {
    let squares = numbers.iter().map(|n| (n + offset) * (n + offset));
    squares.filter(|n| n % 10 < 6).fold(0, |mixed, n| mixed ^ n)
}

fn main() {
    let count: i64 = std::env::args().nth(1).map_or(1_000_000, |word| word.parse().unwrap());
    let numbers: Vec<i64> = (0..count).map(|i| i * 7919 % 1_000_003).collect();
    for offset in 0..200 {
        println!("{} {}", sum_scaled(&numbers, offset), mix_squares(&numbers, offset));
    }
}
