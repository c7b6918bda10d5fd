pub apply = fn(f fn(i64) i64) { _ = f(twice(1)); _ = apply(twice); };
twice = fn(n i64) { n * 2 };
