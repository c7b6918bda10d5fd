mask u8 = 0x; // error: digit

pub main = fn() unit { };
