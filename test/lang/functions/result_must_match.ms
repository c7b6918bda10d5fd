wrong = fn() i64 { ret "one"; }; // error: str
bare = fn() i64 { ret; }; // error: i64
empty = fn() i64 {}; // error: i64

pub main = fn() unit {};
