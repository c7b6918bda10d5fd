upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit {
    assert(upto(0));
};
// exit: 101
// stderr: assert_fails.ms:4:
// stderr: assert
