boat = rec { masts = 1 }; // error: untyped-constant: this constant needs a type

pub main = fn() unit {};
