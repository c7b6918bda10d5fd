pub dimensions = 2 u8;
