// The index of a `dict::table`: finds a key's position among the entries, and keeps their order.
//
// The technique is open addressing over a separate, compact list of entries. A key's *code* is the
// top half of its hash. Of 2^b slots, the code's top b bits choose the first to try, and its other
// bits are the *tag*. A slot holds a tag above a position, so a search seldom reads a wrong entry.
// The top bits of the hashes of consecutive integers are evenly spaced, so such keys hardly
// collide.
//
// A removal leaves a tombstone in the slots, and moves the last entry into the gap. The order is
// then no longer that of the positions, so each entry gets a *turn*. Removing b:
//
//     entries a b c d               entries a d c
//     turns   (none)         =>     turns   0 3 2
//
// Invariant: `arrivals` is above every turn, at least the number of slots that are not free, and
// less than half of all slots. So a search ends, and `order` takes linear time.

use rt;

/// `codes` and `turns` go by position; `turns` is empty while the positions are in order. `_next`
/// is never set: a record that can hold itself is boxed, so a table with no index pays one word for
/// it.
pub index = rec { slots []u32, codes []u32, turns []u32, arrivals i64, _next index | unit };

// Whatever the tag, the position in these lies past every entry.
free = 0xffff_ffff u32;
tombstone = 0xffff_fffe u32;

// More keys than this would need more slots than a code can choose from.
most_keys i64 = (1 << 31) - 16;
most_slots i64 = 1 << 32;

// Where a search stands. `reach` bounds its next step.
cursor = rec { at u64, tag u32, reach u32 };

/// Gives the part of a key's hash that the index uses.
pub code_of = fn[K](key K) u32 {
    (hash(key) >> 32) u32
};

/// Makes the index of entries that are in order, with room for half as many again.
pub build = fn(codes []u32) index {
    assert(len(codes) < most_keys, "the table has too many keys");
    count = 32 i64;
    while count < 3 * len(codes) and count < most_slots { &count *= 2; }
    slots = for _ .. 0..<count { free };
    for position, code .. codes {
        vacant = vacancy(slots, code);
        &slots[vacant.at] = vacant.tag | position u32;
    }
    index { slots = slots, codes = codes, arrivals = len(codes) }
};

/// Gives the position of `key`, or -1.
pub find = fn[K, V](source index, entries [](K, V), key K, code u32) i64 {
    rt::prefer_in_line();
    while probe = start(source.slots, code); true {
        slot = source.slots[probe.at];
        // A wrong tag leaves high bits behind, so this one test checks both tag and bounds.
        position = (slot ^ probe.tag) i64;
        if position < len(entries) and entries[position].0 == key { ret position; }
        if slot == free { ret -1; }
        &probe = step(source.slots, probe, code);
    }
};

/// Notes a new last entry, if there is an index. Says whether that must now be built anew.
pub push = fn[K](target &(index | unit), key K, code u32) u8 {
    if target is index {
        vacant = vacancy(target.slots, code);
        // Keys with NaN in them hash alike and yet differ, so they would all queue up in one
        // search. As none can be found again, any code will do.
        if vacant.reach != 0 and key != key {
            &code = code_of((code, target.arrivals));
            &vacant = vacancy(target.slots, code);
        }
        is_arrival = target.slots[vacant.at] == free or len(target.turns) > 0;
        &target.slots[vacant.at] = vacant.tag | len(target.codes) u32;
        &target.codes += [code];
        if target.turns { &target.turns += [target.arrivals u32]; }
        &target.arrivals += is_arrival;
        ret 2 * target.arrivals >= len(target.slots);
    }
    false
};

/// Notes that the last entry has replaced the one at `position`, whose code was `code`. Says
/// whether the index is now far too large.
pub swap_remove = fn(target &(index | unit), position i64, code u32) u8 {
    if target is index {
        last = len(target.codes) - 1;
        &target.slots[locate(target.slots, code, position).at] = tombstone;
        if position != last {
            moved = locate(target.slots, target.codes[last], last);
            &target.slots[moved.at] = moved.tag | position u32;
            &target.codes[position] = target.codes[last];
            if not target.turns { &target.turns = for turn .. 0..=last { turn u32 }; }
            &target.turns[position] = target.turns[last];
        }
        &target.codes = target.codes[..<last];
        if target.turns { &target.turns = target.turns[..<last]; }
        ret 8 * last < len(target.slots);
    }
    false
};

/// Says whether the entries may be out of order.
pub is_shuffled = fn(source index | unit) u8 {
    source is index and len(source.turns) > 0
};

/// Gives the positions of the entries, in the order in which they came. There must be an index.
pub order = fn(source index | unit) []u32 {
    { codes, turns, arrivals } = source!;
    if not turns { ret for position .. 0..<len(codes) { position u32 }; }
    by_turn = for _ .. 0..<arrivals { free };
    for position, turn .. turns { &by_turn[turn] = position u32; }
    // Arithmetic closes the gaps, since a branch on them could not be predicted.
    count = 0 i64;
    for turn .. 0..<arrivals {
        position = by_turn[turn];
        &by_turn[count] = position;
        &count += position != free;
    }
    by_turn[..<count]
};

start = fn(slots []u32, code u32) cursor {
    shifted = code u64 * len(slots) u64;
    cursor { at = shifted >> 32, tag = shifted u32 }
};

// The first steps stay within a cache line. Later ones take ever more bits of the code, as in
// double hashing, which scatters keys whose pattern makes them start together. In the end the step
// is constant and odd, so it visits every slot.
step = fn(slots []u32, probe cursor, code u32) cursor {
    at = (probe.at + (code & probe.reach | 1)) & (len(slots) - 1) u64;
    cursor { at = at, tag = probe.tag, reach = probe.reach << 2 | 3 }
};

vacancy = fn(slots []u32, code u32) cursor {
    probe = start(slots, code);
    while slots[probe.at] < tombstone { &probe = step(slots, probe, code); }
    probe
};

locate = fn(slots []u32, code u32, position i64) cursor {
    probe = start(slots, code);
    while slots[probe.at] != probe.tag | position u32 { &probe = step(slots, probe, code); }
    probe
};
