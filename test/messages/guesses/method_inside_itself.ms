pub shape = rec { side i64 };

pub area = fn(s shape) i64 { s.area() };
