// Makes up a text in which few words are common and many are rare, and ranks the words of ever
// longer parts of it.
use dict;
use io;
use list;
use os;
use text;

syllables = ["a", "be", "cho", "da", "en", "fi", "gru", "ho", "is", "ka", "lo", "mun", "ne", "or"];

make_text = fn(word_count i64) str {
    made = "";
    seed = 1 i64;
    for index .. 1..=word_count {
        &seed = seed * 48_271 % 2_147_483_647;
        while word = 1 + (seed >> 4) % (2 i64 << (seed & 15)); word > 0 {
            &made += syllables[word % len(syllables)];
            &word /= len(syllables);
        }
        &made += if index % 12 == 0 { "\n" } else { " " };
    }
    made
};

rank_words = fn(content str) [](str, i64) {
    counts = dict::new[str, i64]();
    for line .. text::lines(content) {
        for word .. text::words(line) { dict::add(&counts, word, 1); }
    }
    ranking = dict::pairs(counts);
    list::sort_by(&ranking, fn(a (str, i64), b (str, i64)) u8 {
        if a.1 != b.1 { a.1 > b.1 } else { a.0 < b.0 }
    });
    ranking
};

pub main = fn() void & io & os {
    word_count = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_500_000 };
    content = make_text(word_count);
    for part .. 1..=12 {
        ranking = rank_words(content[..<len(content) * part / 12]);
        io::putfl("{} different words", len(ranking));
        for place .. [0, len(ranking) / 100, len(ranking) / 2] {
            word, count = ranking[place];
            io::putfl("  {} {}", count, word);
        }
    }
};
