pub main := fn() => nil {
    l: [*]u8 = [4, 5, 6];
    l = [1, 2]; // error: 3
};
