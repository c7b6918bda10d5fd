late = !unit;

risky = fn() i64 | late { 1 };
always = fn() late { late };

pub main = fn() unit {
    risky(); // error: dropped-error: this value is not used, but it may be the error `late`
    always(); // error: dropped-error: this value is not used, but it may be the error `late`
    if true { risky() } else { risky() }; // error: dropped-error: this value is not used, but it may be the error `late`
    for _ .. 0..<2 { risky() }; // error: dropped-error: this value is not used, but it may be the error `late`
    _ = risky();
};
