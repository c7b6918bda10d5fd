doubles = fn(l []i64) []i64 { for n .. l { n * 2; } }; // error: missing-value: remove the `;`

pub main = fn() unit {};
