pub main = fn() unit {
    n = 5 i64;
    span = 0..<n; // error: range
};
