pub one = 1 u8; /* the first
