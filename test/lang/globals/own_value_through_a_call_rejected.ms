total = compute(); // error: total
compute = fn() i64 { total + 1 };

pub main = fn() unit {};
