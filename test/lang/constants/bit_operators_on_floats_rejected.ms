pub main = fn() unit {
    a f64 = 1:2 & 1; // error: &
};
