pub level u8 = 300;
