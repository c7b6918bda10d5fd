use list;

pub main = fn() unit {
    items = [1, 2] u8;
    list::swap_remove(&items, -1);
};
// stderr: `list::swap_remove`: index -1 is out of bounds for length 2
// exit: 101
