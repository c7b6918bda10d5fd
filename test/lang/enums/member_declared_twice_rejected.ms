suit = enum { clubs, clubs }; // error: clubs

pub main = fn() unit {};
