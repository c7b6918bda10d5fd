// flags: --overflow=panic
use io;
use list;
use random;

// A record has no `<`, and `place` shows whether equal ranks kept their order.
card = rec { rank i64, place i64 };

deal = fn(source &random::generator, count i64, ranks i64) []card {
    for place .. 0..<count { card { rank = random::below(&source, ranks), place = place } }
};

by_buckets = fn(cards []card, ranks i64) []card {
    buckets = list::filled(ranks, []card);
    for held .. cards { &buckets[held.rank] += [held]; }
    list::flatten(buckets)
};

rank_of = fn(held card) i64 { held.rank };

check = fn(cards []card, ranks i64) unit {
    expected = by_buckets(cards, ranks);
    compared = cards;
    list::sort_by(&compared, fn(a card, b card) u8 { a.rank < b.rank });
    assert(compared == expected);
    keyed = cards;
    list::sort_by_key(&keyed, rank_of);
    assert(keyed == expected);
    assert(list::sorted(list::map(cards, rank_of)) == list::map(expected, rank_of));
};

check_lengths = fn(longest i64) i64 {
    source = random::new(1);
    for rounds = 0; count .. 0..=longest {
        ranks = 1 + random::below(&source, 2 * count + 1);
        cards = deal(&source, count, ranks);
        check(cards, ranks);
        check(by_buckets(cards, ranks), ranks);
        check(list::reversed(by_buckets(cards, ranks)), ranks);
        rounds + 1
    }
};

at_compile_time = check_lengths(30);

pub main = fn() unit & io {
    io::putfl("{} {}", at_compile_time, check_lengths(150)); // out: 31 151
};
