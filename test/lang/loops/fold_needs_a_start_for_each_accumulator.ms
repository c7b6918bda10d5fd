pair = fn(l []i64) unit { t = for a, b = 0; n .. l { (a + n, b) }; }; // error: syntax: this accumulator has no value

pub main = fn() unit { };
