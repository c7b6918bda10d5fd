a = fn(r rat) rat { r & r }; // error: rat
b = fn(r rat) rat { r << 1 }; // error: rat
c = fn(r rat, l []u8) u8 { l[r] }; // error: rat

pub main = fn() unit {};
