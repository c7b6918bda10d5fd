between = fn(n i64) u8 { 1 < n < 9 }; // error: syntax: comparisons do not chain

pub main = fn() unit { };
