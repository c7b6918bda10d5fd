pub size = fn(n i64 | unit) i64 { match n { nil => 0, i64 => n } };
