slot = rec[T] { value T };

widen = fn(s slot[u8]) slot[i64] { s }; // error: slot[u8]

pub main = fn() unit {};
