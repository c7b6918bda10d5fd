// Sorts strings by their first bytes, packed into numbers, as a most-significant-digit radix sort
// does.
//
// Comparing two strings means fetching both from wherever they lie, some 2 log n times for each.
// Here a string is fetched once to make its *rank*: a few bytes, how many of those it really has,
// and its position in the list. Ranks sort as plain numbers. Each run of ranks with the same bytes
// is then sorted again, by the bytes that follow. With two bytes to a rank:
//
//     moss fern mown m    =>    fe:1 m:3 mo:0 mo:2    =>    fe:1 m:3 ss:0 wn:2
//
// Invariant: the strings of a waiting run agree in their first `depth` bytes, and are in their
// original order. So the sort is stable.

use internal::merge_sort;
use rt;

/// With fewer strings than this, comparing them is quicker.
pub fewest_strings = 48 i64;

// A rank spends this many bits on counting its bytes.
count_bits = 3 i64;

run = rec { start i64, end i64, depth i64 };

/// Gives the positions of the strings in the order in which they belong.
pub order = fn(strings []str) []u64 {
    position_bits = 64 - rt::leading_zeros(len(strings) u64);
    mask = (1 u64 << position_bits) - 1;
    width = (64 - count_bits - position_bits) / 8;
    ranks = for position .. 0..<len(strings) { position u64 };
    scratch = []u64;
    while waiting = [run { end = len(strings) }]; waiting {
        { start, end, depth } = waiting[len(waiting) - 1];
        &waiting = waiting[..<len(waiting) - 1];
        &depth = end_of_agreement(strings, ranks[start..<end], mask, depth);
        for at .. start..<end {
            position = ranks[at] & mask;
            &ranks[at] = packed(strings[position], depth, width) << position_bits | position;
        }
        merge_sort::sort_part(&ranks, &scratch, start, end, _);
        while first = start; first < end {
            bytes = ranks[first] >> position_bits;
            after = first + 1;
            while after < end and ranks[after] >> position_bits == bytes { &after += 1; }
            if after - first > 1 and bytes & (1 << count_bits) - 1 == width {
                &waiting += [run { start = first, end = after, depth = depth + width }];
            }
            &first = after;
        }
    }
    for rank .. ranks { rank & mask }
};

// Skips the bytes that a whole run shares, which could not tell its strings apart.
end_of_agreement = fn(strings []str, ranks []u64, mask u64, depth i64) i64 {
    model = strings[ranks[0] & mask];
    end = len(model);
    for rank .. ranks[1..] {
        if end == depth { break; }
        other = strings[rank & mask];
        if len(other) < end { &end = len(other); }
        if other[depth..<end] != model[depth..<end] {
            &end = depth;
            while other[end] == model[end] { &end += 1; }
        }
    }
    end
};

// Gives `width` bytes from `depth` on, padded with zeros, above the count of those that are real.
packed = fn(text str, depth i64, width i64) u64 {
    count = if len(text) - depth < width { len(text) - depth } else { width };
    bytes = for bytes = 0 u64; at .. depth..<depth + count { bytes << 8 | text[at] };
    bytes << 8 * (width - count) + count_bits | count u64
};
