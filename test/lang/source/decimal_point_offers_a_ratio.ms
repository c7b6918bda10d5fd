quarter f64 = 0.25; // error: 1:4

pub main = fn() unit { };
