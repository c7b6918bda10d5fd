third = fn(t (u8, str)) u8 { t.2 }; // error: 2
named = fn(t (u8, str)) u8 { t.first }; // error: first

pub main = fn() unit {};
