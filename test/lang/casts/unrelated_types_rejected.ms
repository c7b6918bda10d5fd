point = rec { x i64 };

a = fn(s str) i64 { s i64 }; // error: str
b = fn(n i64) str { n str }; // error: i64
c = fn(l []u16) str { l str }; // error: []u16
d = fn(n i64) point { n point }; // error: point
e = fn(n i64) i64 { n integer }; // error: integer

pub main = fn() unit {};
