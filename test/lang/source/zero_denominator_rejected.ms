broken f64 = 1:0; // error: zero

pub main = fn() unit { };
