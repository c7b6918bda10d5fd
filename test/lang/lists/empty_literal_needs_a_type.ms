pub main = fn() unit {
    nothing = []; // error: untyped-list: nothing here says what type this list's items have
};
