pub mine = 2 u8;
