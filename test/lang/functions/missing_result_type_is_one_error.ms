pub main = fn() i64 {
    half = fn(n i64) { n / 2 }; // error: type-mismatch: expected `unit`, but found `i64`
    total = sum(1, 2);
    total + difference(2, 1) * half(4)
};

sum = fn(a i64, b i64) { a + b }; // error: type-mismatch: expected `unit`, but found `i64`
difference = fn(a i64, b i64) { ret a - b; }; // error: type-mismatch: no result type
