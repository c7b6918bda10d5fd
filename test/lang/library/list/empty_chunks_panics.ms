use list;

pub main = fn() unit {
    list::chunks([1, 2] u8, 0);
};
// stderr: `list::chunks` needs a size of at least 1
// exit: 101
