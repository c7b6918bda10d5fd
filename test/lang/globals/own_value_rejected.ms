total i64 = total + 1; // error: total

pub main = fn() unit {};
