mask u8 = 0b102; // error: bad-number: `2` is not a binary digit

pub main = fn() unit { };
