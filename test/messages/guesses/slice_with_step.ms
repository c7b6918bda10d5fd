pub f = fn(l []u8) []u8 {
    l[1:2:1]
};
