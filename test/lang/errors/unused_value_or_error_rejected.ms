late = !unit;

risky = fn() i64 | late { 1 };
always = fn() late { late };

pub main = fn() unit {
    risky(); // error: late
    always(); // error: late
    if true { risky() } else { risky() }; // error: late
    for _ .. 0..<2 { risky() }; // error: late
    _ = risky();
};
