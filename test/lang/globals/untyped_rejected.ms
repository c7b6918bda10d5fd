limit = 3; // error: untyped-constant: this constant needs a type: there is no default number type

pub main = fn() unit {};
