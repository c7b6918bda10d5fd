pub main = fn() unit {
    n = 5 i64;
    span = 0..<n; // error: not-a-value: a range is not a value
};
