// flags: --overflow=panic
use dict;
use io;
use list;
use random;

source = type random::generator;

// Gives the distinct outcomes, once it has seen that each came about as often as the others.
outcomes = fn[T](draw fn(&source) T) []T {
    state = random::new(8);
    counts = dict::tally(for _ .. 0..<3000 { draw(&state) });
    share = 3000 / dict::size(counts);
    for count .. dict::values(counts) { assert(count == share * 85 / 100..share * 115 / 100); }
    list::sorted(dict::keys(counts))
};

shuffled = fn(state &source) str {
    letters = "abc" []u8;
    random::shuffle(&state, &letters);
    letters str
};

pub main = fn() unit & io {
    io::putfl("{}", outcomes(fn(s &source) i64 { random::below(&s, 3) })); // out: [0, 1, 2]
    io::putfl("{}", outcomes(fn(s &source) i64 { random::between(&s, -1, 1) })); // out: [-1, 0, 1]
    io::putfl("{}", outcomes(fn(s &source) i64 { random::between(&s, 7, 7) })); // out: [7]
    io::putfl("{}", outcomes(fn(s &source) i64 { (random::fraction(&s) * 4) i64 })); // out: [0, 1, 2, 3]
    io::putfl("{}", outcomes(fn(s &source) i64 { random::uniform(&s, 5, 8) i64 })); // out: [5, 6, 7]
    io::putfl("{}", outcomes(fn(s &source) u8 { random::chance(&s, 1:2) })); // out: [0, 1]
    io::putfl("{}", outcomes(fn(s &source) u8 { random::chance(&s, 0) })); // out: [0]
    io::putfl("{}", outcomes(fn(s &source) u8 { random::chance(&s, 1) })); // out: [1]
    io::putfl("{}", outcomes(fn(s &source) str { random::choice(&s, ["a", "b"]) })); // out: ["a", "b"]
    io::putfl("{}", outcomes(shuffled)); // out: ["abc", "acb", "bac", "bca", "cab", "cba"]
    io::putfl("{}", outcomes(fn(s &source) str { random::sample(&s, "abc" []u8, 2) str }));
    // out: ["ab", "ac", "ba", "bc", "ca", "cb"]

    widest = fn(s &source) i64 { random::between(&s, -1 << 63, (1 << 63) - 1) >> 62 };
    io::putfl("{}", outcomes(widest)); // out: [-2, -1, 0, 1]

    // Over three quarters of all words, one remainder would come twice as often if no draw were refused.
    wide = fn(s &source) i64 { (random::between(&s, -1 << 63, (1 << 62) - 1) % 3 + 3) % 3 };
    io::putfl("{}", outcomes(wide)); // out: [0, 1, 2]
};
