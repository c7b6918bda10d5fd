pair = rec[A, B] { first A, second B };
same = fn[T](x T) T { x };

short = fn(p pair[u8]) unit {}; // error: pair
bare = fn(p pair) unit {}; // error: pair
long = fn() u8 { same[u8, u8](1) }; // error: same

pub main = fn() unit {};
