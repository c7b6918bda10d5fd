pub main = fn() i64 {
    half = fn(n i64) { n / 2 }; // error: unit
    total = sum(1, 2);
    total + difference(2, 1) * half(4)
};

sum = fn(a i64, b i64) { a + b }; // error: unit
difference = fn(a i64, b i64) { ret a - b; }; // error: no result type
