answer = fn(s str) u8 { match s { "yes" => 1, "no" => 0 } }; // error: _

pub main = fn() unit {};
