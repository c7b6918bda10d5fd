suit = enum { clubs, hearts };

a = fn() suit { suit::cups }; // error: cups
b = fn() suit { clubs }; // error: clubs

pub main = fn() unit {};
