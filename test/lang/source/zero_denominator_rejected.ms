broken f64 = 1:0; // error: syntax: the denominator of a ratio cannot be zero

pub main = fn() unit { };
