// Random numbers from a seed, by the SplitMix64 algorithm.
//
// Drawing is pure, and a seed gives the same numbers on every target and at compile time. They can
// be predicted, so they must not be used for secrets.
//
// A generator has 64 bits of state and a period of 2^64. To be able to repeat a run, print an
// `os::random_seed()` and pass it to `new`.

use dict;
use list;
use rt;

/// The state of a sequence of numbers. A copy goes on to give the same numbers as the original.
pub generator = rec { _state u64 };

/// Starts the sequence that belongs to `seed`.
pub new = fn(seed u64) generator {
    generator { _state = seed }
};

/// Starts a sequence that differs from run to run, as `new(os::random_seed())` does.
pub from_system = fn() generator & rt {
    new(rt::random_seed())
};

/// Draws 64 bits.
pub word = fn(source &generator) u64 {
    &source._state = rt::wrapping_add(source._state, 0x9e37_79b9_7f4a_7c15);
    mixed = source._state;
    &mixed = rt::wrapping_multiply(mixed ^ (mixed >> 30), 0xbf58_476d_1ce4_e5b9);
    &mixed = rt::wrapping_multiply(mixed ^ (mixed >> 27), 0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
};

/// Draws evenly from `0..<limit`, which may not be empty.
pub below = fn(source &generator, limit i64) i64 {
    assert(limit > 0, "`random::below` needs a limit of at least 1");
    word_below(&source, limit u64) i64
};

/// Draws evenly from `low..=high`, which may not be empty.
pub between = fn(source &generator, low i64, high i64) i64 {
    assert(low <= high, "`random::between` needs a low end that is at most its high end");
    span = rt::wrapping_subtract(rt::to_unsigned(high), rt::to_unsigned(low));
    offset = if ~span == 0 { word(&source) } else { word_below(&source, span + 1) };
    rt::wrapping_add(rt::to_unsigned(low), offset) i64
};

/// Draws evenly from 0 up to but not including 1, in steps of 2^-53.
pub fraction = fn(source &generator) f64 {
    (word(&source) >> 11) f64 / (1 << 53)
};

/// Draws a float evenly from between `low` and `high`.
pub uniform = fn(source &generator, low f64, high f64) f64 {
    low + (high - low) * fraction(&source)
};

/// Gives `true` with a probability from 0 to 1.
pub chance = fn(source &generator, probability f64) u8 {
    fraction(&source) < probability
};

/// Draws one item of a list, which may not be empty.
pub choice = fn[T](source &generator, items []T) T {
    assert(items, "`random::choice` needs a list that is not empty");
    items[below(&source, len(items))]
};

/// Puts the items in an order that is as likely as any other.
pub shuffle = fn[T](source &generator, items &[]T) unit {
    shuffle_first(&source, &items, len(items));
};

/// Draws `count` items from different places of a list, in time proportional to `count`.
pub sample = fn[T](source &generator, items []T, count i64) []T {
    assert(count == 0..=len(items), "`random::sample` needs a count from 0 to the list's length");
    if count < len(items) / 16 {
        ret sample_few(&source, items, count);
    }
    shuffle_first(&source, &items, count);
    items[..<count]
};

// Draws what `shuffle_first` would, but notes the swaps in a table, since to make them would copy
// the caller's whole list.
sample_few = fn[T](source &generator, items []T, count i64) []T {
    origins = dict::new[i64, i64]();
    drawn []T = [];
    for index .. 0..<count {
        other = index + below(&source, len(items) - index);
        &drawn += [items[dict::get_or(origins, other, other)]];
        dict::set(&origins, other, dict::get_or(origins, index, index));
    }
    drawn
};

shuffle_first = fn[T](source &generator, items &[]T, count i64) unit {
    for index .. 0..<count {
        list::swap(&items, index, index + below(&source, len(items) - index));
    }
};

// Lemire's method: the top half of a wide product is in range, and the bottom half shows the few
// draws that would make some results likelier than others.
word_below = fn(source &generator, limit u64) u64 {
    while true {
        drawn = word(&source);
        low = rt::wrapping_multiply(drawn, limit);
        if low >= limit or low >= rt::wrapping_subtract(0, limit) % limit {
            ret rt::multiply_high(drawn, limit);
        }
    }
};
