pub both = (fn[T](x T) T { x }, 1 u8);
