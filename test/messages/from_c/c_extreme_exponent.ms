pub tiny f64 = 2.5e-300;
