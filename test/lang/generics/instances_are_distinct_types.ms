slot = rec[T] { value T };

widen = fn(s slot[u8]) slot[i64] { s }; // error: type-mismatch: expected `slot[i64]`, but found `slot[u8]`

pub main = fn() unit {};
