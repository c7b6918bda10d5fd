same = fn[T](x T) { x };
pub one = fn() i64 { same(1 i64) };
