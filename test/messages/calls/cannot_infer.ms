none = fn[T]() []T { [] };

pub count = fn() i64 { len(none()) };
