// `list::remove` panics in a helper of its own, two calls down.
use list;

pub main = fn() unit {
    items = [1, 2, 3] i64;
    _ = list::remove(&items, 3); // stderr: library_panic_names_the_call.ms:6:9: panic: `list::remove`
};
// exit: 101
