pub sign = fn(n i64) i64 {
    match n {
        _ => 1,
        0 => 0,
    }
};
