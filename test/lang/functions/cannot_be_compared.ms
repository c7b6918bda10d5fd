same = fn(f fn() unit, g fn() unit) u8 { f == g }; // error: function

pub main = fn() unit {};
