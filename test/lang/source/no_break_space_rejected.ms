count = 1 i64; // error: stray-character: no-break space

pub main = fn() unit { };
