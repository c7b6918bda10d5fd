// A queue that grows and shrinks at both ends, in amortised constant time.
//
// It prints, compares and hashes as its list of items, and keeps its memory until `clear`. `get`
// takes constant time.

// A ring buffer: the items run from `_front` up to `_back`, both taken modulo the number of cells,
// which is zero or a power of two. No other cell holds a reference to anything.

use rt;
use text;

/// Holds items in a row, from front to back. `queue[T] {}` is an empty one.
pub queue = rec[T] { _cells [](T | unit), _front i64, _back i64 };

fewest_cells = 4 i64;

/// Gives an empty queue: `queue::new[str]()`.
pub new = fn[T]() queue[T] {
    queue[T] {}
};

/// Makes a queue with the first item of a list at its front.
pub from_list = fn[T](source []T) queue[T] {
    made = new[T]();
    for item .. source { push(&made, item); }
    made
};

/// Gives the items from front to back.
pub items = fn[T](source queue[T]) []T {
    for place .. source._front..<source._back {
        match source._cells[cell_of(source, place)] {
            item T => item,
            _ => panic("a queue has lost an item"),
        }
    }
};

/// Counts the items.
pub size = fn[T](source queue[T]) i64 {
    source._back - source._front
};

/// Gives the item that is `index` places from the front, or `_` if that is out of bounds.
pub get = fn[T](source queue[T], index i64) T | unit {
    if index < 0 or index >= size(source) { ret _; }
    source._cells[cell_of(source, source._front + index)]
};

/// Gives the item at the front, which `pop` would take, or `_` if there is none.
pub peek = fn[T](source queue[T]) T | unit {
    get(source, 0)
};

/// Gives the item at the back, or `_` if there is none.
pub peek_back = fn[T](source queue[T]) T | unit {
    get(source, size(source) - 1)
};

/// Adds `item` at the back.
pub push = fn[T](target &queue[T], item T) unit {
    rt::prefer_in_line();
    if size(target) == len(target._cells) { grow(&target); }
    &target._cells[cell_of(target, target._back)] = item;
    &target._back += 1;
};

/// Adds `item` at the front.
pub push_front = fn[T](target &queue[T], item T) unit {
    rt::prefer_in_line();
    if size(target) == len(target._cells) { grow(&target); }
    &target._front -= 1;
    &target._cells[cell_of(target, target._front)] = item;
};

/// Takes off the item at the front and gives it, or gives `_` if there is none.
pub pop = fn[T](target &queue[T]) T | unit {
    rt::prefer_in_line();
    if target._front == target._back { ret _; }
    &target._front += 1;
    take[T](&target._cells, cell_of(target, target._front - 1))
};

/// Takes off the item at the back and gives it, or gives `_` if there is none.
pub pop_back = fn[T](target &queue[T]) T | unit {
    rt::prefer_in_line();
    if target._front == target._back { ret _; }
    &target._back -= 1;
    take[T](&target._cells, cell_of(target, target._back))
};

/// Removes every item.
pub clear = fn[T](target &queue[T]) unit {
    &target = new[T]();
};

cell_of = fn[T](source queue[T], place i64) i64 {
    place & (len(source._cells) - 1)
};

// A plain item holds on to nothing, so it may stay behind.
take = fn[T](cells &[](T | unit), at i64) T | unit {
    rt::prefer_in_line();
    if rt::is_plain[T]() { ret cells[at]; }
    item = cells[at];
    &cells[at] = _;
    item
};

// Doubles a full ring. The items that had wrapped round move to just after the old end.
grow = fn[T](target &queue[T]) unit {
    rt::keep_out_of_line();
    count = len(target._cells);
    &target._front = if count == 0 { 0 } else { cell_of(target, target._front) };
    &target._back = target._front + count;
    added = if count == 0 { fewest_cells } else { count };
    for at .. 0..<added {
        &target._cells += [if at < target._front { take[T](&target._cells, at) } else { _ }];
    }
};

show_queue = fn[T](value queue[T]) str {
    text::format("{}", items(value))
};

equal_queue = fn[T](a queue[T], b queue[T]) u8 {
    size(a) == size(b) and items(a) == items(b)
};

hash_queue = fn[T](value queue[T]) u64 {
    hash(items(value))
};
