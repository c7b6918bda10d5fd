// A hash table that remembers the order in which its keys came.
//
// - A key is anything with `==`, another table included. NaN equals nothing, so it is never found.
// - Lookup, insertion and removal take amortised constant time on average. Memory follows the
//   present size, however many keys have come and gone. A table holds just under 2^31 keys.
// - Setting a key again keeps its place; removing and adding it moves it to the end.
// - `==` and `hash` go by content, in any order. A table prints as `{"a": 1}`.
// - `get` shares the value with the table, so changing it copies it. `add`, `update` and
//   `update_existing` change the stored value in place, and `take` hands it over.
// - A table of up to 8 keys is one list of pairs. A larger one adds 12 to 20 bytes a key.
// - `keys` and `values` build a list; `pairs` and `each` do so only after a removal.
// - The hash is the same in every run, so keys chosen to collide can make a table slow.

// The entries lie in a list with no gaps. A small table is only that list, in order, and is
// searched from end to end. A larger one also has an index, which finds entries and keeps their
// order.

use internal::hash_index;
use list;
use rt;
use text;

/// Maps keys of any type that has `==` to values. `table[K, V] {}` is an empty one.
pub table = rec[K, V] { _entries [](K, V), _index hash_index::index | unit };

// Up to this many keys, comparing with each takes about as long as hashing.
most_unindexed = 8 i64;

/// Gives an empty table: `dict::new[str, i64]()`.
pub new = fn[K, V]() table[K, V] {
    table[K, V] {}
};

/// Makes a table of `(key, value)` pairs. A repeated key gets its last value.
pub from_pairs = fn[K, V](pairs [](K, V)) table[K, V] {
    if len(pairs) <= most_unindexed and not repeats_a_key(pairs) {
        ret table[K, V] { _entries = pairs };
    }
    made = new[K, V]();
    for pair .. pairs { set(&made, pair.0, pair.1); }
    made
};

/// Counts the keys.
pub size = fn[K, V](source table[K, V]) i64 {
    len(source._entries)
};

/// Says whether the table has `key`.
pub has = fn[K, V](source table[K, V], key K) u8 {
    rt::prefer_in_line();
    find(source, key).0 >= 0
};

/// Gives the value of `key`, or `_` if it has none.
pub get = fn[K, V](source table[K, V], key K) V | unit {
    rt::prefer_in_line();
    position = find(source, key).0;
    if position >= 0 { source._entries[position].1 } else { _ }
};

/// Gives the value of `key`, or `fallback` if it has none.
pub get_or = fn[K, V](source table[K, V], key K, fallback V) V {
    rt::prefer_in_line();
    position = find(source, key).0;
    if position >= 0 { source._entries[position].1 } else { fallback }
};

/// Gives `key` a value. A key that is already there keeps its place in the order.
pub set = fn[K, V](target &table[K, V], key K, value V) unit {
    rt::prefer_in_line();
    position, code = find(target, key);
    if position < 0 { ret append(&target, key, value, code); }
    &target._entries[position] = (key, value);
};

/// Gives `key` a value only if it has none, and says whether it did.
pub set_new = fn[K, V](target &table[K, V], key K, value V) u8 {
    rt::prefer_in_line();
    position, code = find(target, key);
    if position < 0 { append(&target, key, value, code); }
    position < 0
};

/// Adds `amount` to the value of `key` with `+=`, in place. A new key gets `amount` itself. This
/// counts, `dict::add(&counts, word, 1)`, and collects, `dict::add(&lines, word, [number])`.
pub add = fn[K, V](target &table[K, V], key K, amount V) unit {
    rt::prefer_in_line();
    position, code = find(target, key);
    if position < 0 { ret append(&target, key, amount, code); }
    &target._entries[position].1 += amount;
};

/// Lets `change` alter the value of `key` in place, without a copy. A new key starts at `initial`.
pub update = fn[K, V, E](target &table[K, V], key K, initial V, change fn(&V) unit & E) unit & E {
    rt::prefer_in_line();
    position, code = find(target, key);
    if position < 0 {
        change(&initial);
        append(&target, key, initial, code);
    } else {
        change(&target._entries[position].1);
    }
};

/// Lets `change` alter the value of `key` in place if it has one, and says whether it did.
pub update_existing = fn[K, V, E](target &table[K, V], key K, change fn(&V) unit & E) u8 & E {
    rt::prefer_in_line();
    position = find(target, key).0;
    if position >= 0 { change(&target._entries[position].1); }
    position >= 0
};

/// Removes `key`, if it is there.
pub remove = fn[K, V](target &table[K, V], key K) unit {
    _ = take(&target, key);
};

/// Removes `key` and gives its value, or gives `_` if it has none.
pub take = fn[K, V](target &table[K, V], key K) V | unit {
    position, code = find(target, key);
    if position < 0 { ret _; }
    if target._index is unit { ret list::remove(&target._entries, position).1; }
    removed = list::swap_remove(&target._entries, position);
    if hash_index::swap_remove(&target._index, position, code) { rebuild(&target, true); }
    removed.1
};

/// Removes every key.
pub clear = fn[K, V](target &table[K, V]) unit {
    &target = new[K, V]();
};

/// Sets every key of `other` in `target`.
pub merge = fn[K, V](target &table[K, V], other table[K, V]) unit {
    for entry .. in_order(other) { set(&target, entry.0, entry.1); }
};

/// Gives the keys in the order in which they came.
pub keys = fn[K, V](source table[K, V]) []K {
    for entry .. in_order(source) { entry.0 }
};

/// Gives the values in the order of their keys.
pub values = fn[K, V](source table[K, V]) []V {
    for entry .. in_order(source) { entry.1 }
};

/// Gives the `(key, value)` pairs in the order of their keys.
pub pairs = fn[K, V](source table[K, V]) [](K, V) {
    in_order(source)
};

/// Calls `visit` with each key and its value, in order.
pub each = fn[K, V, E](source table[K, V], visit fn(K, V) unit & E) unit & E {
    for entry .. in_order(source) { visit(entry.0, entry.1); }
};

/// Gives a table of the same keys, with what `change` makes of each value.
pub map_values = fn[K, V, U, E](source table[K, V], change fn(V) U & E) table[K, U] & E {
    if hash_index::is_shuffled(source._index) { rebuild(&source, false); }
    entries = for entry .. source._entries { (entry.0, change(entry.1)) };
    table[K, U] { _entries = entries, _index = source._index }
};

/// Gives a table of the keys and values that `fits` accepts.
pub filter = fn[K, V, E](source table[K, V], fits fn(K, V) u8 & E) table[K, V] & E {
    kept = new[K, V]();
    for entry .. in_order(source) {
        if fits(entry.0, entry.1) { set(&kept, entry.0, entry.1); }
    }
    kept
};

/// Counts how often each item occurs.
pub tally = fn[K](items []K) table[K, i64] {
    counts = new[K, i64]();
    for item .. items { add(&counts, item, 1); }
    counts
};

/// Collects the items that share a key, in their order.
pub group_by = fn[T, K, E](items []T, key_of fn(T) K & E) table[K, []T] & E {
    groups = new[K, []T]();
    for item .. items { add(&groups, key_of(item), [item]); }
    groups
};

show_table = fn[K, V](value table[K, V]) str {
    shown = for pair .. pairs(value) { quoted(pair.0) + ": " + quoted(pair.1) };
    "{" + text::join(shown, ", ") + "}"
};

equal_table = fn[K, V](a table[K, V], b table[K, V]) u8 {
    if size(a) != size(b) { ret false; }
    for entry .. a._entries {
        position = find(b, entry.0).0;
        if position < 0 or b._entries[position].1 != entry.1 { ret false; }
    }
    true
};

// A sum is the same in any order.
hash_table = fn[K, V](value table[K, V]) u64 {
    for sum = 0; entry .. value._entries { rt::wrapping_add(sum, hash(entry)) }
};

// Prints a value as it would appear inside another.
quoted = fn[T](value T) str {
    shown = text::format("{}", [value]);
    shown[1..<len(shown) - 1]
};

// Gives the key's position, or -1, and its code if the table has an index.
find = fn[K, V](source table[K, V], key K) (i64, u32) {
    rt::prefer_in_line();
    if rt::is_plain[K]() { search(source, key) } else { search_by_call(source, key) }
};

// Beside the work on a string or a list, a call costs little, so the optimiser may keep this one.
search_by_call = fn[K, V](source table[K, V], key K) (i64, u32) {
    search(source, key)
};

search = fn[K, V](source table[K, V], key K) (i64, u32) {
    rt::prefer_in_line();
    if index = source._index; index is hash_index::index {
        code = hash_index::code_of(key);
        (hash_index::find(index, source._entries, key, code), code)
    } else {
        (scan(source._entries, key), 0)
    }
};

// Plain keys compare so cheaply that a mispredicted exit would cost more than the rest of the loop.
scan = fn[K, V](entries [](K, V), key K) i64 {
    rt::keep_out_of_line();
    found = -1 i64;
    for position, entry .. entries {
        if entry.0 == key {
            if not rt::is_plain[K]() { ret position; }
            &found = position;
        }
    }
    found
};

repeats_a_key = fn[K, V](entries [](K, V)) u8 {
    for later .. 1..<len(entries) {
        for earlier .. 0..<later {
            if entries[earlier].0 == entries[later].0 { ret true; }
        }
    }
    false
};

// Adds a key that `find` has just missed.
append = fn[K, V](target &table[K, V], key K, value V, code u32) unit {
    rt::keep_out_of_line();
    is_full = hash_index::push(&target._index, key, code);
    &target._entries += [(key, value)];
    if is_full or (target._index is unit and len(target._entries) > most_unindexed) {
        rebuild(&target, false);
    }
};

in_order = fn[K, V](source table[K, V]) [](K, V) {
    if not hash_index::is_shuffled(source._index) { ret source._entries; }
    for position .. hash_index::order(source._index) { source._entries[position] }
};

// Puts the entries in order, and gives the table the index that suits their number, if any.
rebuild = fn[K, V](target &table[K, V], has_shrunk u8) unit {
    rt::keep_out_of_line();
    codes = []u32;
    if index = target._index; index is hash_index::index {
        &codes = index.codes;
    } else {
        &codes = for entry .. target._entries { hash_index::code_of(entry.0) };
    }
    // New lists also give back the memory of the keys that have gone.
    if has_shrunk or hash_index::is_shuffled(target._index) {
        order = hash_index::order(target._index);
        &target._entries = for position .. order { target._entries[position] };
        &codes = for position .. order { codes[position] };
    }
    &target._index = _;
    if len(codes) > most_unindexed { &target._index = hash_index::build(codes); }
};
