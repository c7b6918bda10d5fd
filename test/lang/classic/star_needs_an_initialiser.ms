pub main := fn() => nil {
    l: [*]u8; // error: not-a-type: `[*]` needs an initial value to take its length from
};
