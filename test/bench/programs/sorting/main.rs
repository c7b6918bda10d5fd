// Sorts scattered numbers by their own order, and then records by a function. The library's stable
// sort is a hybrid of merge sort and quicksort, where Moss and C have a plain merge sort.

struct Player {
    score: i64,
    id: i64,
}

fn random(seed: &mut i64) -> i64 {
    *seed = *seed * 48_271 % 2_147_483_647;
    *seed
}

fn sort_numbers(count: i64, seed: &mut i64) -> i64 {
    let mut numbers: Vec<i64> = (0..count).map(|_| random(seed)).collect();
    numbers.sort();
    numbers.iter().zip(0..).map(|(number, rank)| number ^ rank).sum()
}

fn sort_players(count: i64, seed: &mut i64) -> i64 {
    let mut players: Vec<_> =
        (0..count).map(|id| Player { score: random(seed) % 10_000, id }).collect();
    players.sort_by(|a, b| b.score.cmp(&a.score).then(a.id.cmp(&b.id)));
    players.iter().zip(0..).map(|(player, rank)| player.id ^ rank).sum()
}

fn main() {
    let count = std::env::args().nth(1).map_or(1_000_000, |word| word.parse().unwrap());
    let mut seed = 1;
    for _ in 0..4 {
        println!("numbers: {}", sort_numbers(count, &mut seed));
        println!("players: {}", sort_players(count / 4, &mut seed));
    }
}
