upto = fn(n i64) []i64 { for i .. 0..<n { i } };

item = upto(3)[17]; // error: 17

pub main = fn() unit {};
