pub main = fn() unit {
    a i64 = 1 / 0; // error: zero
    b i64 = 1 % (2 - 2); // error: zero
};
