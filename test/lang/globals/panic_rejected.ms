pick = fn(n i64) i64 { if n > 2 { panic("too many") } else { n } };
fine = pick(1);
unused = pick(3); // error: global-panic: too many

pub main = fn() unit {};
