pub mole f64 = 6.022e23;
