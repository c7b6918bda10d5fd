count = fn(n u16) unit { for i .. n {} }; // error: not-iterable: `for` walks a list, a string or a range, but this is `u16`
pair = fn(t (u8, u8)) unit { for i .. t {} }; // error: not-iterable: `for` walks a list, a string or a range, but this is `(u8, u8)`
real = fn(x f64) unit { for i .. 0..<x {} }; // error: type-mismatch: a range needs integers, but this one has `f64`

pub main = fn() unit {};
