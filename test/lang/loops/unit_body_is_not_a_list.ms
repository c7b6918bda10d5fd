doubles = fn(l []i64) []i64 { for n .. l { n * 2; } }; // error: remove the `;`

pub main = fn() unit {};
