sign = fn(n i64) str { match { n < 0 => "minus", n >= 0 => "plus" } }; // error: not-exhaustive: end it with `_ => …`

pub main = fn() unit {};
