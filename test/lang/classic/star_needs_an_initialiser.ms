pub main := fn() => nil {
    l: [*]u8; // error: length
};
