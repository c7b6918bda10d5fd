a = fn(n u8) u8 { match n { "one" => 1, _ => 0 } }; // error: str
b = fn(n u8) u8 { match n { 256 => 1, _ => 0 } }; // error: u8
c = fn(t (u8, u8)) u8 { match t { (1, 2, 3) => 1, _ => 0 } }; // error: (u8, u8)

pub main = fn() unit {};
