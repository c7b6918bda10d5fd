swap = fn(t (u8, str)) (str, u8) { t }; // error: (u8, str)
longer = fn() (u8, u8) { (1, 2, 3) }; // error: (u8, u8)
add = fn(t (u8, u8)) (u8, u8) { t + t }; // error: (u8, u8)

pub main = fn() unit {};
