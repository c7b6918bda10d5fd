suit = enum { clubs, hearts };

a = fn(s suit) u8 { s }; // error: suit
b = fn() suit { 1 }; // error: suit
c = fn(s suit) suit { s + 1 }; // error: suit
d = fn(n u8) suit { n suit }; // error: suit

pub main = fn() unit {};
