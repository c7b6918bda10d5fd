late = !unit;
lost = !unit;

risky = fn() i64 | late | lost { 1 };
none = fn() i64 { risky()? }; // error: cannot-propagate: `?` may return `late | lost`
some = fn() i64 | late { risky()? }; // error: cannot-propagate: `?` may return `lost`
optional = fn(v i64 | unit) i64 { v? }; // error: cannot-propagate: `?` may return `unit`

pub main = fn() unit {};
