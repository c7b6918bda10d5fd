// Building, searching, changing and sorting lists.
//
// A function that takes `&items` changes the list in place; the others give a new value. The
// language itself has `len`, slices, `+` to join, and `for` to map, filter and fold.
//
// - `push`, `pop`, `swap` and `swap_remove` take amortised constant time. `insert` and `remove`
//   take time in proportion to the items after the index. `chunks` and `windows` copy no items.
// - What `pop` and `remove` give is no longer held by the list, so it changes in place.
// - Every sort is stable, and takes O(n log n) time and a scratch list of half the length. A list
//   that is in order, or strictly in reverse, takes n - 1 comparisons, and one that is made of k
//   such stretches takes O(n log k).
// - Records have no `<`, so sort them by a key, which may be a tuple. An inconsistent order, as
//   with NaN, leaves the same items in some order.
// - `filled` takes its type from the item. Name a wider one: `list::filled[node | unit](8, _)`.

use internal::merge_sort;
use internal::string_sort;
use text;

/// Gives a list of `count` copies of `item`.
pub filled = fn[T](count i64, item T) []T {
    assert(count >= 0, "`list::filled` needs a count that is not negative");
    for _ .. 0..<count { item }
};

/// Gives `items` joined to itself `count` times over.
pub repeat = fn[T](items []T, count i64) []T {
    assert(count >= 0, "`list::repeat` needs a count that is not negative");
    if not items { ret []; }
    assert(count <= 0x7fff_ffff_ffff_ffff / len(items), "out of memory");
    // A map reserves all its room first, so a list that cannot fit fails at once.
    at = -1 i64;
    for _ .. 0..<count * len(items) {
        &at = if at + 1 == len(items) { 0 } else { at + 1 };
        items[at]
    }
};

/// Gives the first item, or `_` if there is none.
pub first = fn[T](items []T) T | unit {
    get(items, 0)
};

/// Gives the last item, or `_` if there is none.
pub last = fn[T](items []T) T | unit {
    get(items, len(items) - 1)
};

/// Gives the item at `index`, or `_` if that is out of bounds.
pub get = fn[T](items []T, index i64) T | unit {
    if index >= 0 and index < len(items) { items[index] } else { _ }
};

/// Adds `item` at the end.
pub push = fn[T](items &[]T, item T) unit {
    &items += [item];
};

/// Takes off the last item and gives it, or gives `_` if there is none.
pub pop = fn[T](items &[]T) T | unit {
    if not items { ret _; }
    end = len(items) - 1;
    item = items[end];
    &items = items[..<end];
    item
};

/// Puts `item` at `index`, from 0 to the length, and moves the later items up.
pub insert = fn[T](items &[]T, index i64, item T) unit {
    at = len(items);
    if index < 0 or index > at { out_of_bounds("insert", index, at); }
    &items += [item];
    for moved .. 0..<at - index { &items[at - moved] = items[at - moved - 1]; }
    &items[index] = item;
};

/// Takes out the item at `index` and gives it. The later items move down.
pub remove = fn[T](items &[]T, index i64) T {
    end = len(items) - 1;
    if index < 0 or index > end { out_of_bounds("remove", index, len(items)); }
    item = items[index];
    for at .. index..<end { &items[at] = items[at + 1]; }
    &items = items[..<end];
    item
};

/// Takes out the item at `index` in constant time and gives it. The last item fills the gap.
pub swap_remove = fn[T](items &[]T, index i64) T {
    end = len(items) - 1;
    if index < 0 or index > end { out_of_bounds("swap_remove", index, len(items)); }
    item = items[index];
    &items[index] = items[end];
    &items = items[..<end];
    item
};

/// Exchanges the items at two indexes.
pub swap = fn[T](items &[]T, a i64, b i64) unit {
    item = items[a];
    &items[a] = items[b];
    &items[b] = item;
};

/// Puts the items in the opposite order.
pub reverse = fn[T](items &[]T) unit {
    end = len(items) - 1;
    for index .. 0..<len(items) / 2 { swap(&items, index, end - index); }
};

/// Gives the items in the opposite order.
pub reversed = fn[T](items []T) []T {
    end = len(items) - 1;
    for index .. 0..=end { items[end - index] }
};

/// Gives what `change` makes of each item.
pub map = fn[T, U, E](items []T, change fn(T) U & E) []U & E {
    for item .. items { change(item) }
};

/// Joins the lists that `expand` makes of each item.
pub flat_map = fn[T, U, E](items []T, expand fn(T) []U & E) []U & E {
    for all = []U; item .. items { all + expand(item) }
};

/// Gives the items that `fits` accepts.
pub filter = fn[T, E](items []T, fits fn(T) u8 & E) []T & E {
    for item .. items {
        if fits(item) { item }
    }
};

/// Gives the items that `fits` accepts, and then the rest.
pub partition = fn[T, E](items []T, fits fn(T) u8 & E) ([]T, []T) & E {
    accepted = []T;
    rest = []T;
    for item .. items {
        if fits(item) { &accepted += [item]; } else { &rest += [item]; }
    }
    (accepted, rest)
};

/// Calls `visit` with each item, as a statement, so `io::putl` will do.
pub each = fn[T, R, E](items []T, visit fn(T) R & E) unit & E {
    for item .. items { visit(item); }
};

/// Passes a total through `step` with each item in turn, beginning from `start`.
pub fold = fn[T, A, E](items []T, start A, step fn(A, T) A & E) A & E {
    for total = start; item .. items { step(total, item) }
};

/// Says whether an item equals `wanted`.
pub contains = fn[T](items []T, wanted T) u8 {
    index_of(items, wanted) is i64
};

/// Gives the index of the first item that equals `wanted`, or `_`.
pub index_of = fn[T](items []T, wanted T) i64 | unit {
    for index, item .. items {
        if item == wanted { ret index; }
    }
    _
};

/// Gives the index of the last item that equals `wanted`, or `_`.
pub last_index_of = fn[T](items []T, wanted T) i64 | unit {
    while index = len(items); index > 0 {
        &index -= 1;
        if items[index] == wanted { ret index; }
    }
    _
};

/// Gives the first item that `fits` accepts, or `_`.
pub find = fn[T, E](items []T, fits fn(T) u8 & E) T | unit & E {
    if index = find_index(items, fits); index is i64 { items[index] } else { _ }
};

/// Gives the index of the first item that `fits` accepts, or `_`.
pub find_index = fn[T, E](items []T, fits fn(T) u8 & E) i64 | unit & E {
    for index, item .. items {
        if fits(item) { ret index; }
    }
    _
};

/// Says whether `fits` accepts some item. It stops at the first.
pub any = fn[T, E](items []T, fits fn(T) u8 & E) u8 & E {
    find_index(items, fits) is i64
};

/// Says whether `fits` accepts every item. It stops at the first refusal.
pub all = fn[T, E](items []T, fits fn(T) u8 & E) u8 & E {
    for item .. items {
        if not fits(item) { ret false; }
    }
    true
};

/// Counts the items that `fits` accepts.
pub count = fn[T, E](items []T, fits fn(T) u8 & E) i64 & E {
    for total = 0; item .. items {
        if fits(item) { total + 1 }
    }
};

/// Adds up the items in their own type; 0 if there are none.
pub sum = fn[T](items []T) T {
    for total = 0 T; item .. items { total + item }
};

/// Multiplies the items in their own type; 1 if there are none.
pub product = fn[T](items []T) T {
    for total = 1 T; item .. items { total * item }
};

/// Gives the first of the smallest items, or `_` if there are none.
pub min = fn[T](items []T) T | unit {
    if items { items[index_of_min(items)] } else { _ }
};

/// Gives the first of the largest items, or `_` if there are none.
pub max = fn[T](items []T) T | unit {
    if items { items[index_of_max(items)] } else { _ }
};

/// Gives the first item with the smallest key, or `_` if there are none.
pub min_by_key = fn[T, K, E](items []T, key_of fn(T) K & E) T | unit & E {
    best_by_key(items, key_of, fn(key K, best K) u8 { key < best })
};

/// Gives the first item with the largest key, or `_` if there are none.
pub max_by_key = fn[T, K, E](items []T, key_of fn(T) K & E) T | unit & E {
    best_by_key(items, key_of, fn(key K, best K) u8 { key > best })
};

best_by_key = fn[T, K, E](items []T, key_of fn(T) K & E, beats fn(K, K) u8) T | unit & E {
    if not items { ret _; }
    best = 0 i64;
    best_key = key_of(items[0]);
    for at .. 1..<len(items) {
        key = key_of(items[at]);
        if beats(key, best_key) {
            &best = at;
            &best_key = key;
        }
    }
    items[best]
};

/// Pairs the items of two lists, as far as the shorter goes.
pub zip = fn[A, B](left []A, right []B) [](A, B) {
    shorter = if len(left) < len(right) { len(left) } else { len(right) };
    for index .. 0..<shorter { (left[index], right[index]) }
};

/// Splits a list of pairs into a pair of lists.
pub unzip = fn[A, B](pairs [](A, B)) ([]A, []B) {
    (for pair .. pairs { pair.0 }, for pair .. pairs { pair.1 })
};

/// Joins lists end to end.
pub flatten = fn[T](lists [][]T) []T {
    for joined = []T; items .. lists { joined + items }
};

/// Cuts a list into slices of `size` items. The last may be shorter.
pub chunks = fn[T](items []T, size i64) [][]T {
    assert(size > 0, "`list::chunks` needs a size of at least 1");
    pieces = [][]T;
    while len(items) > size {
        &pieces += [items[..<size]];
        &items = items[size..];
    }
    if items { pieces + [items] } else { pieces }
};

/// Gives every slice of `size` items, from left to right.
pub windows = fn[T](items []T, size i64) [][]T {
    assert(size > 0, "`list::windows` needs a size of at least 1");
    for start .. 0..=len(items) - size { items[start..<start + size] }
};

/// Keeps the first of each run of equal neighbours, which leaves a sorted list with no repeats.
pub deduplicate = fn[T](items []T) []T {
    for index, item .. items {
        if index == 0 or item != items[index - 1] { item }
    }
};

/// Sorts by `<`. Equal items keep their order.
pub sort = fn[T](items &[]T) unit {
    if items is []str and len(items) >= string_sort::fewest_strings {
        ret merge_sort::permute(&items, string_sort::order(items));
    }
    merge_sort::sort(&items, _);
};

/// Sorts by `less`, which says whether its first argument must come before its second. Items that
/// it does not tell apart keep their order.
pub sort_by = fn[T, E](items &[]T, less fn(T, T) u8 & E) unit & E {
    merge_sort::sort[T, fn(T, T) u8 & E, E](&items, less);
};

/// Sorts by `<` on keys, which it asks for once an item. Items with equal keys keep their order.
pub sort_by_key = fn[T, K, E](items &[]T, key_of fn(T) K & E) unit & E {
    merge_sort::permute(&items, order_of(map(items, key_of)));
};

/// Gives the items as `sort` would leave them.
pub sorted = fn[T](items []T) []T {
    sort(&items);
    items
};

/// Says whether no item is less than the one before it.
pub is_sorted = fn[T](items []T) u8 {
    for index .. 1..<len(items) {
        if items[index] < items[index - 1] { ret false; }
    }
    true
};

/// Gives the index of the first item that equals `wanted` in a sorted list, or `_`.
pub binary_search = fn[T](items []T, wanted T) i64 | unit {
    index = lower_bound(items, wanted);
    if index < len(items) and items[index] == wanted { index } else { _ }
};

/// Counts the items of a sorted list that are less than `limit`.
pub lower_bound = fn[T](items []T, limit T) i64 {
    bisect(items, limit, false)
};

/// Counts the items of a sorted list that are at most `limit`.
pub upper_bound = fn[T](items []T, limit T) i64 {
    bisect(items, limit, true)
};

bisect = fn[T](items []T, limit T, counts_equal u8) i64 {
    low = 0 i64;
    while high = len(items); low < high {
        middle = (low + high) >> 1;
        is_counted = if counts_equal { items[middle] <= limit } else { items[middle] < limit };
        if is_counted { &low = middle + 1; } else { &high = middle; }
    }
    low
};

index_of_min = fn[T](items []T) i64 {
    for best = 0; index .. 1..<len(items) {
        if items[index] < items[best] { index }
    }
};

index_of_max = fn[T](items []T) i64 {
    for best = 0; index .. 1..<len(items) {
        if items[index] > items[best] { index }
    }
};

// Gives the positions of the keys in the order in which they belong.
order_of = fn[K](keys []K) []u64 {
    if keys is []str and len(keys) >= string_sort::fewest_strings { ret string_sort::order(keys); }
    placed = for position, key .. keys { (key, position u64) };
    sort_by(&placed, has_lower_key[K]);
    for pair .. placed { pair.1 }
};

has_lower_key = fn[K](a (K, u64), b (K, u64)) u8 {
    a.0 < b.0
};

out_of_bounds = fn(action str, index i64, length i64) void {
    fault = text::format("index {} is out of bounds for length {}", index, length);
    panic("`list::" + action + "`: " + fault);
};
