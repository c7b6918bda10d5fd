pub count u8 | i64 = 7;
