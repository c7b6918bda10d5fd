pub main := fn() => nil {
    either: u8 | str; // error: zero
};
