quarter f64 = 0.25; // error: decimal-literal: write its exact value, `1:4`

pub main = fn() unit { };
