str = 1 i64; // error: syntax: `str` is a reserved word, so it cannot name a variable

pub main = fn() unit { };
