a = fn(s str) str { s - "a" }; // error: str
b = fn(s str) str { s + 'a' }; // error: u8
c = fn(s str) u8 { s == 'a' }; // error: u8
d = fn(s str) str { -s }; // error: str

pub main = fn() unit {};
