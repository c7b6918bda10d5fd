between = fn(n i64) u8 { 1 < n < 9 }; // error: chain

pub main = fn() unit { };
