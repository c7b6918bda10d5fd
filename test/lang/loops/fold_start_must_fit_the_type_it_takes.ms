total = fn(l []u8) unit { sum = for a = 300; n .. l { a + n }; }; // error: u8

pub main = fn() unit {};
