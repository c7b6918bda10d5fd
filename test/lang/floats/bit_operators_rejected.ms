a = fn(x f64) f64 { x & x }; // error: bad-operand: `&` does not work on `f64`
b = fn(x f32) f32 { ~x }; // error: bad-operand: `~` does not work on `f32`
c = fn(x f64) f64 { x << 1 }; // error: bad-operand: `<<` does not work on `f64`

pub main = fn() unit {};
