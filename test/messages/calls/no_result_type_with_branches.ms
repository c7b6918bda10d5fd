pub sign = fn(n i64) { if n < 0 { -1 } else { 1 } };
