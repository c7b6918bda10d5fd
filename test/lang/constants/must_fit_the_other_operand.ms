add = fn(byte u8) u8 { byte + 256 }; // error: u8
scale = fn(byte u8) u8 { -1 * byte }; // error: u8
step = fn(byte &u8) unit { &byte -= 300; }; // error: u8

pub main = fn() unit {};
