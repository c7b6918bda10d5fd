pub f = fn(n i64) []i64 {
    vec![0; n]
};
