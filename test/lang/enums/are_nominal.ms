suit = enum { clubs, hearts };
organ = enum { lungs, hearts };

same = fn() u8 { suit::hearts == organ::hearts }; // error: organ

pub main = fn() unit {};
