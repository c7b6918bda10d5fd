use io;

pub one = 1 u8;
