open = fn(v i64 | str) str { v str }; // error: bad-cast: use `match` to take it apart

pub main = fn() unit {};
