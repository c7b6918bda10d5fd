area = fn(side i64, side i64) i64 { side }; // error: side

pub main = fn() unit {};
