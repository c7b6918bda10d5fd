sign = fn(n i64) str { match { n < 0 => "minus", n >= 0 => "plus" } }; // error: _

pub main = fn() unit {};
