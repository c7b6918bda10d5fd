mask u8 = 0b102; // error: 2

pub main = fn() unit { };
