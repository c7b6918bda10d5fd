// A priority queue: a heap of values, each with a priority of any type that has `<`.
//
// Values of equal priority come out in the order in which they went in. What a heap gives therefore
// depends only on what it was given, and never on how it is arranged inside.
//
// `push` and `pop` take logarithmic time, and `peek` constant. A priority cannot be changed: push
// the value again, and skip the stale one when it comes out. A heap prints, compares and hashes as
// its `pairs`, which takes a sort, and keeps its memory until `clear`.

// Each node has four children, which lie side by side. That halves the levels of a binary heap, and
// in a large one each level is a wait for memory.

use list;
use rt;
use text;

/// Holds values of type `V` with priorities of type `P`. `heap[P, V] {}` is as `new` gives it.
pub heap = rec[P, V] { _nodes []node[P, V], _pushes i64, _is_highest_first u8 };

node = rec[P, V] { priority P, turn i64, value V };

/// Gives an empty heap that pops the lowest priority first: `heap::new[i64, str]()`.
pub new = fn[P, V]() heap[P, V] {
    heap[P, V] {}
};

/// Gives an empty heap that pops the highest priority first.
pub new_max = fn[P, V]() heap[P, V] {
    heap[P, V] { _is_highest_first = true }
};

/// Makes a heap of `(priority, value)` pairs that pops the lowest priority first.
pub from_pairs = fn[P, V](source [](P, V)) heap[P, V] {
    made = new[P, V]();
    for pair .. source { push(&made, pair.0, pair.1); }
    made
};

/// Gives the `(priority, value)` pairs in the order in which `pop` would.
pub pairs = fn[P, V](source heap[P, V]) [](P, V) {
    { _nodes, _is_highest_first } = source;
    list::sort_by(&_nodes, fn(a node[P, V], b node[P, V]) u8 { precedes(a, b, _is_highest_first) });
    for held .. _nodes { pair_of(held) }
};

/// Counts the values.
pub size = fn[P, V](source heap[P, V]) i64 {
    len(source._nodes)
};

/// Gives the `(priority, value)` that `pop` would take, or `_` if there is none.
pub peek = fn[P, V](source heap[P, V]) (P, V) | unit {
    pair_of(list::first(source._nodes)?)
};

/// Adds `value` with a priority.
pub push = fn[P, V](target &heap[P, V], priority P, value V) unit {
    added = node[P, V] { priority = priority, turn = target._pushes, value = value };
    &target._pushes += 1;
    &target._nodes += [added];
    rise(&target._nodes, len(target._nodes) - 1, added, target._is_highest_first);
};

/// Takes out the next `(priority, value)` and gives it, or gives `_` if there is none.
pub pop = fn[P, V](target &heap[P, V]) (P, V) | unit {
    last = list::pop(&target._nodes)?;
    if not target._nodes { ret pair_of(last); }
    top = target._nodes[0];
    // The last node most likely belongs near the bottom, so it is quickest to look from there.
    hole = sink_hole(&target._nodes, target._is_highest_first);
    rise(&target._nodes, hole, last, target._is_highest_first);
    pair_of(top)
};

/// Removes every value.
pub clear = fn[P, V](target &heap[P, V]) unit {
    &target._nodes = [];
};

pair_of = fn[P, V](held node[P, V]) (P, V) {
    (held.priority, held.value)
};

precedes = fn[P, V](a node[P, V], b node[P, V], is_highest_first u8) u8 {
    rt::prefer_in_line();
    is_older = a.turn < b.turn;
    if rt::is_plain[P]() {
        // `&` and `|` take the place of branches, since ties come and go unpredictably.
        is_tied = a.priority == b.priority;
        ret is_tied & is_older | (is_tied ^ 1) & ((a.priority < b.priority) != is_highest_first);
    }
    // One comparison is enough: the older node goes first unless the newer is strictly better.
    if is_older != is_highest_first { ret (b.priority < a.priority) != is_older; }
    (a.priority < b.priority) != is_older
};

// Gives the index of whichever node goes first.
earlier = fn[P, V](nodes []node[P, V], a i64, b i64, is_highest_first u8) i64 {
    rt::prefer_in_line();
    a + ((b - a) & -(precedes(nodes[b], nodes[a], is_highest_first) i64))
};

// Fills the hole with another node. An exchange, unlike a copy, leaves reference counts alone.
fill = fn[T](nodes &[]T, hole i64, from i64) unit {
    rt::prefer_in_line();
    if rt::is_plain[T]() { &nodes[hole] = nodes[from]; } else { list::swap(&nodes, hole, from); }
};

// Puts `moving` in the hole, or as far above it as it belongs.
rise = fn[P, V](nodes &[]node[P, V], hole i64, moving node[P, V], is_highest_first u8) unit {
    rt::prefer_in_line();
    while hole > 0 {
        parent = (hole - 1) >> 2;
        if not precedes(moving, nodes[parent], is_highest_first) { break; }
        fill(&nodes, hole, parent);
        &hole = parent;
    }
    &nodes[hole] = moving;
};

// Fills the top with the first of its children, and so on down. Gives the leaf that is left over.
sink_hole = fn[P, V](nodes &[]node[P, V], is_highest_first u8) i64 {
    hole = 0 i64;
    while first = 1 i64; first < len(nodes) {
        best = first;
        if first + 3 < len(nodes) {
            left = earlier(nodes, first, first + 1, is_highest_first);
            right = earlier(nodes, first + 2, first + 3, is_highest_first);
            &best = earlier(nodes, left, right, is_highest_first);
        } else {
            for child .. first + 1..<len(nodes) {
                &best = earlier(nodes, best, child, is_highest_first);
            }
        }
        fill(&nodes, hole, best);
        &hole = best;
        &first = 4 * hole + 1;
    }
    hole
};

show_heap = fn[P, V](value heap[P, V]) str {
    text::format("{}", pairs(value))
};

equal_heap = fn[P, V](a heap[P, V], b heap[P, V]) u8 {
    a._is_highest_first == b._is_highest_first and size(a) == size(b) and pairs(a) == pairs(b)
};

hash_heap = fn[P, V](value heap[P, V]) u64 {
    hash(pairs(value))
};
