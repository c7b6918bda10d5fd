pub main = fn() unit {
    for n in [1, 2] u8 { } // error: other-syntax: write `..`
};
