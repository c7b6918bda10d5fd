suit = enum { clubs, hearts };

a = fn() suit { suit::cups }; // error: unknown-field: `suit` has no member `cups`
b = fn() suit { clubs }; // error: unknown-name: unknown name `clubs`

pub main = fn() unit {};
