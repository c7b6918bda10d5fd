pub dimensions = 3 u8;
