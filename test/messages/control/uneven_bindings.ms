pub pick = fn(pair (i64, i64)) i64 {
    match pair {
        (_left i64, 0) | (0, _right i64) => 1,
        _ => 0,
    }
};
