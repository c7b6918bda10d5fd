use dict;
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

test "draws are even" {
    assert(outcomes(fn(s &source) i64 { random::below(&s, 3) }) == [0, 1, 2]);
    assert(outcomes(fn(s &source) i64 { random::between(&s, -1, 1) }) == [-1, 0, 1]);
    assert(outcomes(fn(s &source) i64 { random::between(&s, 7, 7) }) == [7]);
    assert(outcomes(fn(s &source) i64 { (random::fraction(&s) * 4) i64 }) == [0, 1, 2, 3]);
    assert(outcomes(fn(s &source) i64 { random::uniform(&s, 5, 8) i64 }) == [5, 6, 7]);
    assert(outcomes(fn(s &source) u8 { random::chance(&s, 1:2) }) == [0, 1]);
    assert(outcomes(fn(s &source) u8 { random::chance(&s, 0) }) == [0]);
    assert(outcomes(fn(s &source) u8 { random::chance(&s, 1) }) == [1]);
    assert(outcomes(fn(s &source) str { random::choice(&s, ["a", "b"]) }) == ["a", "b"]);
    assert(outcomes(shuffled) == ["abc", "acb", "bac", "bca", "cab", "cba"]);
    assert(outcomes(fn(s &source) str { random::sample(&s, "abc" []u8, 2) str }) ==
        ["ab", "ac", "ba", "bc", "ca", "cb"]);

    widest = fn(s &source) i64 { random::between(&s, -1 << 63, (1 << 63) - 1) >> 62 };
    assert(outcomes(widest) == [-2, -1, 0, 1]);

    // Over three quarters of all words, one remainder would come twice as often if no draw were refused.
    wide = fn(s &source) i64 { (random::between(&s, -1 << 63, (1 << 62) - 1) % 3 + 3) % 3 };
    assert(outcomes(wide) == [0, 1, 2]);
};

first_words = fn(source random::generator) []u64 { for _ .. 0..<3 { random::word(&source) } };

at_compile_time = first_words(random::new(0));

test "sequence is fixed" {
    published = [0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f] u64;
    assert(first_words(random::generator {}) == published);
    assert(at_compile_time == first_words(random::new(0)));
    assert(at_compile_time != first_words(random::new(1)));
    assert(random::from_system() != random::from_system());
};

test "a sample is the start of a shuffle, however small it is" {
    for seed .. 0 u64..<200 {
        items = [0..<160] i64;
        first = random::new(seed);
        shuffled = items;
        random::shuffle(&first, &shuffled);
        for count .. [0, 1, 9, 10, 160] i64 {
            second = random::new(seed);
            assert(random::sample(&second, items, count) == shuffled[..<count]);
        }
    }
};
