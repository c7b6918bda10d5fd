pub first = fn(count i64) u8 {
    row [count]u8 = [1];
    row[0]
};
