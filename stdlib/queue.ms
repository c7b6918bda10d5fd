// A queue that grows and shrinks at both ends, in amortised constant time.
//
// It prints, compares and hashes as its list of items, and keeps its memory until `clear`. `get`
// takes constant time.

// A list can grow at its end and be sliced at either, so two of them, joined at their starts, make
// a queue with no copying from one to the other.

use list;
use text;

/// Holds items in a row, from front to back. `queue[T] {}` is an empty one.
pub queue = rec[T] { _front_reversed []T, _back []T };

/// Gives an empty queue: `queue::new[str]()`.
pub new = fn[T]() queue[T] {
    queue[T] {}
};

/// Makes a queue with the first item of a list at its front.
pub from_list = fn[T](source []T) queue[T] {
    queue[T] { _back = source }
};

/// Gives the items from front to back.
pub items = fn[T](source queue[T]) []T {
    if not source._front_reversed { ret source._back; }
    list::reversed(source._front_reversed) + source._back
};

/// Counts the items.
pub size = fn[T](source queue[T]) i64 {
    len(source._front_reversed) + len(source._back)
};

/// Gives the item that is `index` places from the front, or `_` if that is out of bounds.
pub get = fn[T](source queue[T], index i64) T | unit {
    split = len(source._front_reversed);
    match {
        index < 0 => _,
        index < split => source._front_reversed[split - 1 - index],
        _ => list::get(source._back, index - split),
    }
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
    &target._back += [item];
};

/// Adds `item` at the front.
pub push_front = fn[T](target &queue[T], item T) unit {
    &target._front_reversed += [item];
};

/// Takes off the item at the front and gives it, or gives `_` if there is none.
pub pop = fn[T](target &queue[T]) T | unit {
    take_end(&target._front_reversed, &target._back)
};

/// Takes off the item at the back and gives it, or gives `_` if there is none.
pub pop_back = fn[T](target &queue[T]) T | unit {
    take_end(&target._back, &target._front_reversed)
};

/// Removes every item.
pub clear = fn[T](target &queue[T]) unit {
    &target = new[T]();
};

take_end = fn[T](near &[]T, far &[]T) T | unit {
    if near or not far { ret list::pop(&near); }
    item = far[0];
    &far = far[1..];
    item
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
