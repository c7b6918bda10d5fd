pub main := fn() => nil {
    l: [*]u8 = [4, 5, 6];
    l = [1, 2]; // error: type-mismatch: expected `[3]u8`, but this list has 2 items
};
