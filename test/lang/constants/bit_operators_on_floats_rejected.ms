pub main = fn() unit {
    a f64 = 1:2 & 1; // error: bad-constant: `&`, `|`, `^`, `~` and the shifts need whole numbers
};
