// The library's sort: a stable, top-down merge sort, with insertion for short ranges.
//
// A merge sets the left half aside in a scratch list, and merges it back with the right half.
// Halves that are already in order need no merge. A range that strictly descends is left as it is
// until it meets one that does not continue it, and is then reversed, which is stable too.
//
// Plain items are copied, and chosen by arithmetic, as the processor could not predict a branch.
// Other items are exchanged, which leaves their reference counts alone. Comparing those mostly
// waits for memory, and there a branch is quicker: the processor guesses, and starts on the next
// pair.
//
// Each function takes an `order`, which is a function, or `_` for `<`.
//
// Invariant: whatever the order answers, each item ends up in the list exactly once.

use rt;

// Up to this length, insertion beats merging.
short_run = 12 i64;

/// Sorts the items from `start` up to `end` by `order`. `scratch` may be used again for another
/// part.
pub sort_part = fn[T, O, E](items &[]T, scratch &[]T, start i64, end i64, order O) unit & E {
    if end - start > 1 and sort_range[T, O, E](&items, &scratch, start, end, order) {
        reverse(&items, start, end);
    }
};

/// Sorts all the items by `order`.
pub sort = fn[T, O, E](items &[]T, order O) unit & E {
    scratch = []T;
    sort_part[T, O, E](&items, &scratch, 0, len(items), order);
};

/// Rearranges the items so that the one from `positions[at]` is at `at`.
pub permute = fn[T](items &[]T, positions []u64) unit {
    if rt::is_plain[T]() {
        &items = for position .. positions { items[position] };
        ret _;
    }
    // Exchanges along each cycle of the permutation need no second list, and change no counts.
    for first .. 0..<len(items) {
        at = first;
        while positions[at] != first {
            from = positions[at] i64;
            swap(&items, at, from);
            &positions[at] = at u64;
            &at = from;
        }
        &positions[at] = at u64;
    }
};

// Each instance keeps one arm of this match, so `<` is compared in line.
precedes = fn[T, O, E](order O, a T, b T) u8 & E {
    match order {
        unit => a < b,
        _ => order(a, b) != 0,
    }
};

// Sorts a range of at least two items, or else leaves it alone and says that it strictly descends.
sort_range = fn[T, O, E](items &[]T, scratch &[]T, start i64, end i64, order O) u8 & E {
    if end - start <= short_run { ret sort_short_range[T, O, E](&items, start, end, order); }
    middle = (start + end) >> 1;
    left_descends = sort_range[T, O, E](&items, &scratch, start, middle, order);
    right_descends = sort_range[T, O, E](&items, &scratch, middle, end, order);
    if left_descends and right_descends and descends_at[T, O, E](items, middle, order) { ret true; }
    if left_descends { reverse(&items, start, middle); }
    if right_descends { reverse(&items, middle, end); }
    if descends_at[T, O, E](items, middle, order) {
        if not scratch { &scratch = for _ .. 0..<len(items) / 2 { items[start] }; }
        if rt::is_plain[T]() {
            merge_by_copying[T, O, E](&items, &scratch, start, middle, end, order);
        } else {
            merge_by_exchanging[T, O, E](&items, &scratch, start, middle, end, order);
        }
    }
    false
};

descends_at = fn[T, O, E](items []T, at i64, order O) u8 & E {
    precedes[T, O, E](order, items[at], items[at - 1])
};

sort_short_range = fn[T, O, E](items &[]T, start i64, end i64, order O) u8 & E {
    sorted = start + 1;
    while sorted < end and descends_at[T, O, E](items, sorted, order) { &sorted += 1; }
    if sorted == end { ret true; }
    // With no descent, the second item has just been found in its place.
    if sorted == start + 1 { &sorted += 1; } else { reverse(&items, start, sorted); }
    for index .. sorted..<end {
        item = items[index];
        at = index;
        while at > start and precedes[T, O, E](order, item, items[at - 1]) {
            below = at - 1;
            if rt::is_plain[T]() { &items[at] = items[below]; } else { swap(&items, at, below); }
            &at = below;
        }
        if rt::is_plain[T]() { &items[at] = item; }
    }
    false
};

merge_by_copying = fn[T, O, E](
    items &[]T, scratch &[]T, start i64, middle i64, end i64, order O
) unit & E {
    count = middle - start;
    for index .. 0..<count { &scratch[index] = items[start + index]; }
    left = 0 i64;
    right = middle;
    while left < count and right < end {
        first = scratch[left];
        second = items[right];
        takes_right = precedes[T, O, E](order, second, first);
        &items[left + right - count] = if takes_right { second } else { first };
        &right += takes_right;
        &left += 1 - takes_right;
    }
    for index .. left..<count { &items[index + right - count] = scratch[index]; }
};

merge_by_exchanging = fn[T, O, E](
    items &[]T, scratch &[]T, start i64, middle i64, end i64, order O
) unit & E {
    count = middle - start;
    for index .. 0..<count { exchange(&scratch, index, &items, start + index); }
    right = middle;
    for left .. 0..<count {
        while right < end and precedes[T, O, E](order, items[right], scratch[left]) {
            swap(&items, left + right - count, right);
            &right += 1;
        }
        exchange(&scratch, left, &items, left + right - count);
    }
};

exchange = fn[T](first &[]T, a i64, second &[]T, b i64) unit {
    rt::prefer_in_line();
    item = first[a];
    &first[a] = second[b];
    &second[b] = item;
};

swap = fn[T](items &[]T, a i64, b i64) unit {
    rt::prefer_in_line();
    item = items[a];
    &items[a] = items[b];
    &items[b] = item;
};

reverse = fn[T](items &[]T, start i64, end i64) unit {
    for index .. 0..<(end - start) / 2 { swap(&items, start + index, end - 1 - index); }
};
