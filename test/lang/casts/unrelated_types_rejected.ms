point = rec { x i64 };

a = fn(s str) i64 { s i64 }; // error: bad-cast: cannot cast `str` to `i64`
b = fn(n i64) str { n str }; // error: bad-cast: cannot cast `i64` to `str`
c = fn(l []u16) str { l str }; // error: bad-cast: cannot cast `[]u16` to `str`
d = fn(n i64) point { n point }; // error: bad-cast: cannot cast `i64` to `point`
e = fn(n i64) i64 { n integer }; // error: unknown-name: unknown type `integer`

pub main = fn() unit {};
