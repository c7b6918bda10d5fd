add = fn(byte u8) u8 { byte + 256 }; // error: constant-range: 256 does not fit in `u8`
scale = fn(byte u8) u8 { -1 * byte }; // error: constant-range: -1 does not fit in `u8`
step = fn(byte &u8) unit { &byte -= 300; }; // error: constant-range: 300 does not fit in `u8`

pub main = fn() unit {};
