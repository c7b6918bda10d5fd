open := fn(v: u8 | str) u8 { ret v: u8; }; // error: match

pub main := fn() => nil {};
