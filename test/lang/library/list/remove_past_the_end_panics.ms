use list;

pub main = fn() unit {
    items = [1, 2] u8;
    list::remove(&items, 2);
};
// stderr: `list::remove`: index 2 is out of bounds for length 2
// exit: 101
