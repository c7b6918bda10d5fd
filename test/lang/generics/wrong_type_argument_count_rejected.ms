pair = rec[A, B] { first A, second B };
same = fn[T](x T) T { x };

short = fn(p pair[u8]) unit {}; // error: type-arguments: `pair` takes 2 type arguments, but got 1
bare = fn(p pair) unit {}; // error: type-arguments: `pair` takes 2 type arguments, but got 0
long = fn() u8 { same[u8, u8](1) }; // error: type-arguments: `same` takes 1 type argument

pub main = fn() unit {};
