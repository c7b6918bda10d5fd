answer = fn(s str) u8 { match s { "yes" => 1, "no" => 0 } }; // error: not-exhaustive: this `match` is not exhaustive: missing `_`

pub main = fn() unit {};
