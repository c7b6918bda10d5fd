nest = fn[T](x T) i64 { nest([x]) };

pub depth = fn() i64 { nest(1 u8) };
