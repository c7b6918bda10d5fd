limit = 3 i64;
limit = 4 i64; // error: limit

pub main = fn() unit {};
