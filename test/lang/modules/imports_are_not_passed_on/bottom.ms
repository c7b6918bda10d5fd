pub depth = 2 i64;
