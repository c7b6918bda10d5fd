stop = fn() void {};
pick = fn(n i64) i64 { if n { stop() } else { n } };
chosen = pick(1); // error: halt

pub main = fn() unit {};
