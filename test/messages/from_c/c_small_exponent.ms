pub gravity f64 = 6.674e-11;
