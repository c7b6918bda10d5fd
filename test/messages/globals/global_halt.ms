stop = fn() void {};
choose = fn(n i64) i64 { if n > 0 { n } else { stop() } };

pub chosen = choose(0);
