// A collection of distinct items that remembers the order in which they came.
//
// Its costs and its limits are those of a `dict::table`. `==` and `hash` go by content, in any
// order, and it prints as `{1, 2}`.

use dict;
use rt;
use text;

/// Holds items of any type that has `==`, each once. `set[T] {}` is an empty one.
pub set = rec[T] { _members dict::table[T, unit] };

/// Gives an empty set: `set::new[str]()`.
pub new = fn[T]() set[T] {
    set[T] {}
};

/// Makes a set of the distinct items of a list.
pub from_list = fn[T](source []T) set[T] {
    made = new[T]();
    add_all(&made, source);
    made
};

/// Gives the items in the order in which they came.
pub items = fn[T](source set[T]) []T {
    dict::keys(source._members)
};

/// Counts the items.
pub size = fn[T](source set[T]) i64 {
    dict::size(source._members)
};

/// Says whether the set has `item`.
pub has = fn[T](source set[T], item T) u8 {
    rt::prefer_in_line();
    dict::has(source._members, item)
};

/// Adds `item`, and says whether it is new.
pub add = fn[T](target &set[T], item T) u8 {
    rt::prefer_in_line();
    dict::set_new(&target._members, item, _)
};

/// Adds every item of a list.
pub add_all = fn[T](target &set[T], source []T) unit {
    for item .. source { add(&target, item); }
};

/// Removes `item`, if it is there.
pub remove = fn[T](target &set[T], item T) unit {
    dict::remove(&target._members, item);
};

/// Removes every item.
pub clear = fn[T](target &set[T]) unit {
    dict::clear(&target._members);
};

/// Gives the items that are in either set: those of `a`, then the rest of `b`.
pub union_of = fn[T](a set[T], b set[T]) set[T] {
    dict::merge(&a._members, b._members);
    a
};

/// Gives the items of `a` that are in `b`.
pub intersection = fn[T](a set[T], b set[T]) set[T] {
    filter(a, fn(item T) u8 { has(b, item) })
};

/// Gives the items of `a` that are not in `b`.
pub difference = fn[T](a set[T], b set[T]) set[T] {
    filter(a, fn(item T) u8 { not has(b, item) })
};

/// Gives the items that are in just one of the sets, those of `a` first.
pub symmetric_difference = fn[T](a set[T], b set[T]) set[T] {
    union_of(difference(a, b), difference(b, a))
};

/// Gives the items that `fits` accepts.
pub filter = fn[T, E](source set[T], fits fn(T) u8 & E) set[T] & E {
    kept = new[T]();
    for item .. items(source) {
        if fits(item) { add(&kept, item); }
    }
    kept
};

/// Says whether every item of `a` is in `b`.
pub is_subset = fn[T](a set[T], b set[T]) u8 {
    size(a) <= size(b) and count_shared(a, b) == size(a)
};

/// Says whether the sets have no item in common.
pub is_disjoint = fn[T](a set[T], b set[T]) u8 {
    count_shared(a, b) == 0
};

count_shared = fn[T](a set[T], b set[T]) i64 {
    if size(a) > size(b) { ret count_shared(b, a); }
    for total = 0; item .. items(a) { total + has(b, item) }
};

show_set = fn[T](value set[T]) str {
    shown = text::format("{}", items(value));
    "{" + shown[1..<len(shown) - 1] + "}"
};
