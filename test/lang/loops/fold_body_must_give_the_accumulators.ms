text = fn(l []i64) i64 { for a = 0 i64; n .. l { "n" } }; // error: type-mismatch: expected `i64`, but found `str` // warning: unused-name: `n` is never read
single = fn(l []i64) unit { t = for a, b = 0 i64, 0 i64; n .. l { a + n }; }; // error: type-mismatch: (i64, i64)

pub main = fn() unit {};
