pub main = fn() unit {
    a = 5; // error: untyped-constant: this constant needs a type: there is no default number type
    b = 2 * (3 + 4); // error: untyped-constant: this constant needs a type
    c = 1:2; // error: untyped-constant: this constant needs a type
    d = [1, 2]; // error: untyped-constant: the constants in this value need a type
    e = (1, "one"); // error: untyped-constant: the constants in this value need a type
    f = if true { 1 } else { 2 }; // error: untyped-constant: the constants in this value need a type
};
