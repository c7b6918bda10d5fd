total = fn(l []u8) unit { sum = for a = 300; n .. l { a + n }; }; // error: constant-range: 300 does not fit in `u8`

pub main = fn() unit {};
