total = compute(); // error: global-cycle: `total` needs its own value, in a cycle: total -> total
compute = fn() i64 { total + 1 };

pub main = fn() unit {};
