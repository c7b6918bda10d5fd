pub main = fn() unit {
    for x .. [1, 2] i64 { x += 1; }
};
