// The index is in bounds at both ends of the loop, but wraps past 255 in between.
pub main = fn() unit {
    l = [0..<100] i64; // warning: unused-name: `l` is never read
    for i .. 0 u8..=250 { &l[i + 10] += 1; }
};
// exit: 101
// stderr: index 100 is out of bounds for length 100
