key = rec { teeth u8 };
code = 7 i64;
unlock = fn() unit {};
