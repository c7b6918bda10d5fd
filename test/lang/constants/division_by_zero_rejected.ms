pub main = fn() unit {
    a i64 = 1 / 0; // error: bad-constant: this constant divides by zero
    b i64 = 1 % (2 - 2); // error: bad-constant: this constant divides by zero
};
