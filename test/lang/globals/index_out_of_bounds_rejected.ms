upto = fn(n i64) []i64 { for i .. 0..<n { i } };

item = upto(3)[17]; // error: global-panic: index 17 is out of bounds for length 3

pub main = fn() unit {};
