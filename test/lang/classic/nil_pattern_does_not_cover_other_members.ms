kind := fn(v: u8 | str | nil) u8 { ret match v { u8 => 1; nil => 0; }; }; // error: not-exhaustive: this `match` is not exhaustive: missing `str`

pub main := fn() => nil {};
