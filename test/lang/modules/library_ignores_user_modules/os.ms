pub mine = 3 u8;
