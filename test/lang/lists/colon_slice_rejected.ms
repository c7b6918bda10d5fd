// `4:2` is a ratio, and must not quietly be the index 2.
pub main = fn() unit {
    l = [1, 2, 3] i64;
    _ = l[4:2]; // error: type-mismatch: a slice is written `[4..<2]`
};
