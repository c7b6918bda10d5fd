area = fn(side i64, side i64) i64 { side }; // error: redefinition: `side` is already defined in this scope

pub main = fn() unit {};
