apply = fn(f fn(i64) i64) i64 { f(1) };
pub two = fn() i64 { apply(fn(n i64) { n * 2 }) };
