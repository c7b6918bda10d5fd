half = fn(n u8) str { match n { 0..<100 => "low", 101..=255 => "high" } }; // error: 100

pub main = fn() unit {};
