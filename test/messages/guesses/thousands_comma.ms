pub limit = fn() i64 { ret 1,000; };
