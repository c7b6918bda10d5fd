use list;

pub main = fn() unit {
    items = [1, 2] u8;
    list::insert(&items, 3, 0);
};
// stderr: `list::insert`: index 3 is out of bounds for length 2
// exit: 101
