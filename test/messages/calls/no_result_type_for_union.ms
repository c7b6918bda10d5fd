pub found = fn(n i64 | str) { ret n; };
pub size = fn() i64 { found(1) };
