pub level = 300 u8;
