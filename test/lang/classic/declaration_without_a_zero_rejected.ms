pub main := fn() => nil {
    either: u8 | str; // error: no-zero: `u8 | str` has no zero, so this needs an initial value
};
