// Makes up a text in which few words are common and many are rare, and ranks the words of ever
// longer parts of it.
use std::collections::HashMap;

const SYLLABLES: [&str; 14] =
    ["a", "be", "cho", "da", "en", "fi", "gru", "ho", "is", "ka", "lo", "mun", "ne", "or"];

fn make_text(word_count: usize) -> String {
    let mut made = String::new();
    let mut seed: usize = 1;
    for index in 1..=word_count {
        seed = seed * 48_271 % 2_147_483_647;
        let mut word = 1 + (seed >> 4) % (2 << (seed & 15));
        while word > 0 {
            made.push_str(SYLLABLES[word % SYLLABLES.len()]);
            word /= SYLLABLES.len();
        }
        made.push(if index % 12 == 0 { '\n' } else { ' ' });
    }
    made
}

fn rank_words(content: &str) -> Vec<(&str, i64)> {
    let mut counts = HashMap::new();
    for word in content.split_ascii_whitespace() {
        *counts.entry(word).or_insert(0) += 1;
    }
    let mut ranking: Vec<(&str, i64)> = counts.into_iter().collect();
    ranking.sort_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(b.0)));
    ranking
}

fn main() {
    let word_count = std::env::args().nth(1).map_or(1_500_000, |word| word.parse().unwrap());
    let content = make_text(word_count);
    for part in 1..=12 {
        let ranking = rank_words(&content[..content.len() * part / 12]);
        println!("{} different words", ranking.len());
        for place in [0, ranking.len() / 100, ranking.len() / 2] {
            let (word, count) = ranking[place];
            println!("  {count} {word}");
        }
    }
}
