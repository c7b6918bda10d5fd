between = fn(n i64) u8 { 1 < n < 9 }; // error: and

pub main = fn() unit { };
