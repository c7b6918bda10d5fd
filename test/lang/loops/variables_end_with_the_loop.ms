pub main = fn() unit {
    for item .. 0..<2 {} // warning: unused-name: `item` is never read
    _ = item; // error: unknown-name: unknown name `item`
    while step = 0 i64; step < 2 { &step += 1; }
    _ = step; // error: unknown-name: unknown name `step`
};
