use list;

pub main = fn() unit {
    list::filled(-1, 0);
};
// stderr: `list::filled` needs a count that is not negative
// exit: 101
