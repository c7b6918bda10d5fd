text = fn(l []i64) i64 { for a = 0 i64; n .. l { "n" } }; // error: str
single = fn(l []i64) unit { t = for a, b = 0 i64, 0 i64; n .. l { a + n }; }; // error: (i64, i64)

pub main = fn() unit {};
