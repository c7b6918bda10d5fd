pub count := fn(total1: i64) i64 { total2 = 1; ret total1; };
