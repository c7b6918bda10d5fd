half = fn[T](x T) f64 { x };

pub result = half(3 i64);
