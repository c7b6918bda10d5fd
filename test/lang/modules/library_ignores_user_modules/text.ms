pub mine = 1 u8;
