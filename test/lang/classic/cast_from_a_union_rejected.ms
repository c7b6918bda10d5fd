open := fn(v: u8 | str) u8 { ret v: u8; }; // error: bad-cast: use `match` to take it apart

pub main := fn() => nil {};
