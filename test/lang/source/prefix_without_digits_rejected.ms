mask u8 = 0x; // error: bad-number: expected a hexadecimal digit after `0x`

pub main = fn() unit { };
