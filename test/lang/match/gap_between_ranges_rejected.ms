half = fn(n u8) str { match n { 0..<100 => "low", 101..=255 => "high" } }; // error: not-exhaustive: this `match` is not exhaustive: missing `100`

pub main = fn() unit {};
