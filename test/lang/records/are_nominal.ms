metres = rec { value i64 };
feet = rec { value i64 };

convert = fn(m metres) feet { m }; // error: feet
same = fn(m metres, f feet) u8 { m == f }; // error: feet

pub main = fn() unit {};
