same = fn(f fn() unit, g fn() unit) u8 { f == g }; // error: bad-operand: `fn() unit` cannot be compared, because it is a function

pub main = fn() unit {};
