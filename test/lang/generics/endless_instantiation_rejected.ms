nest = fn[T](x T, n i64) i64 { if n { nest([x], n - 1) + 1 } else { 0 } };

pub main = fn() unit {
    _ = nest(1 u8, 3); // error: instance-limit: in `nest[u8]`: `nest` is instantiated without end: the limit is a depth of 128 and types of 10000 parts
};
