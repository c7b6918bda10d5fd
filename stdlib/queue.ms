// A queue that grows and shrinks at both ends, in amortised constant time.
//
// It prints, compares and hashes as its list of items, and keeps its memory until `clear`. `get`
// takes constant time.

// A ring buffer: the items start at `_front` and wrap round the end of `_cells`, whose length is
// zero or a power of two. No other cell holds a reference to anything.

use rt;
use text;

/// Holds items in a row, from front to back. `queue[T] {}` is an empty one.
pub queue = rec[T] { _cells [](T | unit), _front i64, _size i64 };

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
    for index .. 0..<source._size {
        match source._cells[cell_of(source, index)] {
            item T => item,
            _ => panic("a queue has lost an item"),
        }
    }
};

/// Counts the items.
pub size = fn[T](source queue[T]) i64 {
    source._size
};

/// Gives the item that is `index` places from the front, or `_` if that is out of bounds.
pub get = fn[T](source queue[T], index i64) T | unit {
    if index >= 0 and index < source._size { source._cells[cell_of(source, index)] } else { _ }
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
    if target._size == len(target._cells) { grow(&target); }
    at = cell_of(target, target._size);
    &target._size += 1;
    &target._cells[at] = item;
};

/// Adds `item` at the front.
pub push_front = fn[T](target &queue[T], item T) unit {
    rt::prefer_in_line();
    if target._size == len(target._cells) { grow(&target); }
    at = cell_of(target, -1);
    &target._front = at;
    &target._size += 1;
    &target._cells[at] = item;
};

/// Takes off the item at the front and gives it, or gives `_` if there is none.
pub pop = fn[T](target &queue[T]) T | unit {
    rt::prefer_in_line();
    if target._size == 0 { ret _; }
    at = target._front;
    &target._front = cell_of(target, 1);
    &target._size -= 1;
    take[T](&target._cells, at)
};

/// Takes off the item at the back and gives it, or gives `_` if there is none.
pub pop_back = fn[T](target &queue[T]) T | unit {
    rt::prefer_in_line();
    if target._size == 0 { ret _; }
    &target._size -= 1;
    take[T](&target._cells, cell_of(target, target._size))
};

/// Removes every item.
pub clear = fn[T](target &queue[T]) unit {
    &target = new[T]();
};

cell_of = fn[T](source queue[T], index i64) i64 {
    (source._front + index) & (len(source._cells) - 1)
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
    added = if target._cells { len(target._cells) } else { fewest_cells };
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
