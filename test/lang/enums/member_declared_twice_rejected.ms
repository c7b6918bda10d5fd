suit = enum { clubs, clubs }; // error: redefinition: `suit` already has a `clubs`

pub main = fn() unit {};
