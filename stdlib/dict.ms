// A hash table that remembers the order in which its keys came.
//
// - A key is anything with `==`, another table included. NaN equals nothing, so it is never found.
// - Lookup, insertion and removal take amortised constant time on average. Memory follows the
//   present size, however many keys have come and gone. A table holds just under 2^31 keys.
// - Setting a key again keeps its place; removing and adding it moves it to the end.
// - `==` and `hash` go by content, in any order. A table prints as `{"a": 1}`.
// - `get` shares the value with the table, so changing it copies it. `add`, `update` and
//   `update_existing` change the stored value in place, and `take` hands it over.
// - `keys`, `values` and `pairs` build a list; `each` does not.
// - The hash is the same in every run, so keys chosen to collide can make a table slow.

// The entries lie in a list in that order, and a removed one leaves a gap until gaps are the
// majority. A second list of slots, probed linearly, finds them: a slot is 0 if it is free, and
// otherwise holds 32 bits of the key's hash above the entry's position plus one. So a search seldom
// looks at a wrong key, and no stored key is ever hashed again.

use rt;
use text;

/// Maps keys of any type that has `==` to values. `table[K, V] {}` is an empty one.
pub table = rec[K, V] { _entries [](entry[K, V] | unit), _slots []u64, _size i64 };

entry = rec[K, V] { key K, value V };

fewest_slots = 8 i64;
position_mask = 0xffff_ffff u64;

// With about as many gaps as entries at worst, this keeps every position within its 32 bits.
most_keys i64 = (1 << 31) - 16;

/// Gives an empty table: `dict::new[str, i64]()`.
pub new = fn[K, V]() table[K, V] {
    table[K, V] {}
};

/// Makes a table of `(key, value)` pairs. A repeated key gets its last value.
pub from_pairs = fn[K, V](pairs [](K, V)) table[K, V] {
    made = new[K, V]();
    for pair .. pairs { set(&made, pair.0, pair.1); }
    made
};

/// Counts the keys.
pub size = fn[K, V](source table[K, V]) i64 {
    source._size
};

/// Says whether the table has `key`.
pub has = fn[K, V](source table[K, V], key K) u8 {
    position_of(source, key) >= 0
};

/// Gives the value of `key`, or `_` if it has none.
pub get = fn[K, V](source table[K, V], key K) V | unit {
    position = position_of(source, key);
    if position >= 0 { source._entries[position]!.value } else { _ }
};

/// Gives the value of `key`, or `fallback` if it has none.
pub get_or = fn[K, V](source table[K, V], key K, fallback V) V {
    position = position_of(source, key);
    if position >= 0 { source._entries[position]!.value } else { fallback }
};

/// Gives `key` a value. A key that is already there keeps its place in the order.
pub set = fn[K, V](target &table[K, V], key K, value V) unit {
    position = claim(&target, key);
    if position < 0 {
        append(&target, key, value);
    } else {
        &target._entries[position] = entry[K, V] { key = key, value = value };
    }
};

/// Gives `key` a value only if it has none, and says whether it did.
pub set_new = fn[K, V](target &table[K, V], key K, value V) u8 {
    if claim(&target, key) >= 0 { ret false; }
    append(&target, key, value);
    true
};

/// Adds `amount` to the value of `key` with `+=`, in place. A new key gets `amount` itself. This
/// counts, `dict::add(&counts, word, 1)`, and collects, `dict::add(&lines, word, [number])`.
pub add = fn[K, V](target &table[K, V], key K, amount V) unit {
    position = claim(&target, key);
    if position < 0 { ret append(&target, key, amount); }
    add_to_entry[K, V](&target._entries[position], amount);
};

/// Lets `change` alter the value of `key` in place, without a copy. A new key starts at `initial`.
pub update = fn[K, V, E](target &table[K, V], key K, initial V, change fn(&V) unit & E) unit & E {
    position = claim(&target, key);
    if position < 0 {
        change(&initial);
        append(&target, key, initial);
    } else {
        change_entry[K, V, E](&target._entries[position], change);
    }
};

/// Lets `change` alter the value of `key` in place if it has one, and says whether it did.
pub update_existing = fn[K, V, E](target &table[K, V], key K, change fn(&V) unit & E) u8 & E {
    position = position_of(target, key);
    if position >= 0 { change_entry[K, V, E](&target._entries[position], change); }
    position >= 0
};

/// Removes `key`, if it is there.
pub remove = fn[K, V](target &table[K, V], key K) unit {
    _ = take(&target, key);
};

/// Removes `key` and gives its value, or gives `_` if it has none.
pub take = fn[K, V](target &table[K, V], key K) V | unit {
    if target._size == 0 { ret _; }
    at = probe(target, key, tag_of(key));
    position = position_in(target._slots[at]);
    if position < 0 { ret _; }
    removed = target._entries[position]!;
    &target._entries[position] = _;
    &target._size -= 1;
    free_slot(&target._slots, at);
    if len(target._entries) > 2 * target._size + fewest_slots { close_gaps(&target); }
    removed.value
};

/// Removes every key.
pub clear = fn[K, V](target &table[K, V]) unit {
    &target = new[K, V]();
};

/// Sets every key of `other` in `target`.
pub merge = fn[K, V](target &table[K, V], other table[K, V]) unit {
    for stored .. other._entries {
        if stored is entry[K, V] { set(&target, stored.key, stored.value); }
    }
};

/// Gives the keys in the order in which they came.
pub keys = fn[K, V](source table[K, V]) []K {
    for found = []K; stored .. source._entries {
        if stored is entry[K, V] { found + [stored.key] }
    }
};

/// Gives the values in the order of their keys.
pub values = fn[K, V](source table[K, V]) []V {
    for found = []V; stored .. source._entries {
        if stored is entry[K, V] { found + [stored.value] }
    }
};

/// Gives the `(key, value)` pairs in the order of their keys.
pub pairs = fn[K, V](source table[K, V]) [](K, V) {
    for stored .. source._entries {
        if stored is entry[K, V] { (stored.key, stored.value) }
    }
};

/// Calls `visit` with each key and its value, in order.
pub each = fn[K, V, E](source table[K, V], visit fn(K, V) unit & E) unit & E {
    for stored .. source._entries {
        if stored is entry[K, V] { visit(stored.key, stored.value); }
    }
};

/// Gives a table of the same keys, with what `change` makes of each value.
pub map_values = fn[K, V, U, E](source table[K, V], change fn(V) U & E) table[K, U] & E {
    entries [](entry[K, U] | unit) = for stored .. source._entries {
        match stored {
            unit => _,
            entry[K, V] => entry[K, U] { key = stored.key, value = change(stored.value) },
        }
    };
    table[K, U] { _entries = entries, _slots = source._slots, _size = source._size }
};

/// Gives a table of the keys and values that `fits` accepts.
pub filter = fn[K, V, E](source table[K, V], fits fn(K, V) u8 & E) table[K, V] & E {
    kept = new[K, V]();
    for stored .. source._entries {
        if stored is entry[K, V] and fits(stored.key, stored.value) {
            set(&kept, stored.key, stored.value);
        }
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
    if a._size != b._size { ret false; }
    for stored .. a._entries {
        if stored is entry[K, V] {
            position = position_of(b, stored.key);
            if position < 0 or b._entries[position]!.value != stored.value { ret false; }
        }
    }
    true
};

// A sum is the same in any order.
hash_table = fn[K, V](value table[K, V]) u64 {
    for sum = 0; stored .. value._entries {
        if stored is entry[K, V] { rt::wrapping_add(sum, hash(stored)) }
    }
};

// Prints a value as it would appear inside another.
quoted = fn[T](value T) str {
    shown = text::format("{}", [value]);
    shown[1..<len(shown) - 1]
};

// The part of a key's hash that its slot holds, in place.
tag_of = fn[K](key K) u64 {
    hash(key) & ~position_mask
};

// Gives where the search for a tag or a slot begins, among `mask + 1` slots.
home_of = fn(slot u64, mask i64) i64 {
    (slot >> 32) i64 & mask
};

// Gives -1 for a free slot.
position_in = fn(slot u64) i64 {
    (slot & position_mask) i64 - 1
};

slot_for = fn(tag u64, position i64) u64 {
    (tag & ~position_mask) | (position + 1) u64
};

// Gives the index of the key's slot, or of the free one where it would go. There must be slots.
probe = fn[K, V](source table[K, V], key K, tag u64) i64 {
    mask = len(source._slots) - 1;
    while at = home_of(tag, mask); true {
        slot = source._slots[at];
        if slot == 0 { ret at; }
        if slot & ~position_mask == tag and source._entries[position_in(slot)]!.key == key {
            ret at;
        }
        &at = (at + 1) & mask;
    }
};

// Gives -1 for a missing key.
position_of = fn[K, V](source table[K, V], key K) i64 {
    if source._size == 0 { ret -1; }
    position_in(source._slots[probe(source, key, tag_of(key))])
};

// Gives the key's position. A missing key gives -1 and gets a slot, so `append` must follow.
claim = fn[K, V](target &table[K, V], key K) i64 {
    if is_crowded(target._size, len(target._slots)) {
        &target._slots = spread(target._slots, target._size);
    }
    tag = tag_of(key);
    at = probe(target, key, tag);
    position = position_in(target._slots[at]);
    if position < 0 { &target._slots[at] = slot_for(tag, len(target._entries)); }
    position
};

append = fn[K, V](target &table[K, V], key K, value V) unit {
    &target._entries += [entry[K, V] { key = key, value = value }];
    &target._size += 1;
};

add_to_entry = fn[K, V](stored &(entry[K, V] | unit), amount V) unit {
    if stored is entry[K, V] { &stored.value += amount; }
};

change_entry = fn[K, V, E](stored &(entry[K, V] | unit), change fn(&V) unit & E) unit & E {
    if stored is entry[K, V] { change(&stored.value); }
};

is_crowded = fn(key_count i64, slot_count i64) u8 {
    8 * key_count >= 5 * slot_count
};

// Moves the slots that are in use to a list of the right size for `key_count` keys and one more.
spread = fn(slots []u64, key_count i64) []u64 {
    assert(key_count < most_keys, "the table has too many keys");
    count = fewest_slots;
    while is_crowded(key_count, count) { &count *= 2; }
    fresh []u64 = for _ .. 0..<count { 0 };
    for slot .. slots {
        if slot == 0 { next; }
        at = home_of(slot, count - 1);
        while fresh[at] != 0 { &at = (at + 1) & (count - 1); }
        &fresh[at] = slot;
    }
    fresh
};

// A free slot ends a search, so each later slot whose search passes the hole moves back into it.
free_slot = fn(slots &[]u64, hole i64) unit {
    mask = len(slots) - 1;
    while at = (hole + 1) & mask; slots[at] != 0 {
        if (at - home_of(slots[at], mask)) & mask >= (at - hole) & mask {
            &slots[hole] = slots[at];
            &hole = at;
        }
        &at = (at + 1) & mask;
    }
    &slots[hole] = 0;
};

// Gives memory back too: both lists are made anew, for the keys that are left.
close_gaps = fn[K, V](target &table[K, V]) unit {
    kept = [](entry[K, V] | unit);
    new_positions = for stored .. target._entries {
        if stored is entry[K, V] { &kept += [stored]; }
        len(kept) - 1
    };
    &target._entries = kept;
    &target._slots = for slot .. spread(target._slots, target._size) {
        if slot == 0 { slot } else { slot_for(slot, new_positions[position_in(slot)]) }
    };
};
