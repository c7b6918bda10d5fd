suit = enum { clubs, hearts };
organ = enum { lungs, hearts };

same = fn() u8 { suit::hearts == organ::hearts }; // error: type-mismatch: `==` cannot take `suit` and `organ`

pub main = fn() unit {};
