a = fn(l []i64) i64 { l["0"] }; // error: str
b = fn(l []i64, x f64) i64 { l[x] }; // error: f64
c = fn(n u32) u32 { n[0] }; // error: u32
d = fn(n u16) i64 { len(n) }; // error: u16
e = fn(l []i64, n i64) []i64 { l + n }; // error: []i64

pub main = fn() unit {};
