pub total = fn() i64 {
    for sum = 0; i .. 0..<3 {
        step [missing]i64 = [i]; // error: unknown-name: unknown name
        other [(fn() i64 { "two" })()]i64 = [i, i]; // error: type-mismatch: expected `i64`
        sum + step[0] + other[0]
    }
};

pub main = fn() i64 { total() };
