count = 1 i64; // error: no-break space

pub main = fn() unit { };
