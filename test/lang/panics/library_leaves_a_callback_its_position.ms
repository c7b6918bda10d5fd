use list;

pub main = fn() i64 {
    items = [3, 0, 2] i64;
    list::sort_by(&items, fn(a i64, b i64) u8 {
        6 / a < 6 / b // stderr: library_leaves_a_callback_its_position.ms:6:
    });
    items[0]
};
// exit: 101
