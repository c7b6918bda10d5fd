pub sign := fn(n: i64) i64 { ret match true { n < 0 => 1; 2 | 3 => 2; nil => 0; }; };
