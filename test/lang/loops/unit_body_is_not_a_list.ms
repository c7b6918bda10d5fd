doubles = fn(l []i64) []i64 { for n .. l { n * 2; } }; // error: []i64

pub main = fn() unit { };
