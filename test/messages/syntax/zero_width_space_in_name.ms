pub wi​dth = 1 u8;
