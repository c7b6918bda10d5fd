total i64 = total + 1; // error: global-cycle: `total` needs its own value

pub main = fn() unit {};
