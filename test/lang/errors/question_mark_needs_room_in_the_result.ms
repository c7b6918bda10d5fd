late = !unit;
lost = !unit;

risky = fn() i64 | late | lost { 1 };
none = fn() i64 { risky()? }; // error: late
some = fn() i64 | late { risky()? }; // error: lost
optional = fn(v i64 | unit) i64 { v? }; // error: unit

pub main = fn() unit {};
