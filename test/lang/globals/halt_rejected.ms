stop = fn() void {};
pick = fn(n i64) i64 { if n { stop() } else { n } };
chosen = pick(1); // error: global-halt: `chosen` halts at compile time, so it has no value

pub main = fn() unit {};
