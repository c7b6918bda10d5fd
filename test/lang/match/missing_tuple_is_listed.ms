both = fn(a str | unit, b f32 | unit) u8 {
    match (a, b) { (unit, _) => 0, (_, unit) => 1 } // error: not-exhaustive: missing `(str, f32)`
};

pub main = fn() unit {};
