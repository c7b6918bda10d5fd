pub main = fn() unit {
    for item .. 0..<2 {}
    _ = item; // error: item
    while step = 0 i64; step < 2 { &step += 1; }
    _ = step; // error: step
};
