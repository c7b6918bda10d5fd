a = fn(l []i64) i64 { l["0"] }; // error: type-mismatch: an index must be an integer, but this is `str`
b = fn(l []i64, x f64) i64 { l[x] }; // error: type-mismatch: an index must be an integer, but this is `f64`
c = fn(n u32) u32 { n[0] }; // error: not-indexable: only a list or a string can be indexed, but this is `u32`
d = fn(n u16) i64 { len(n) }; // error: type-mismatch: `len` takes a list or a string, but this is `u16`
e = fn(l []i64, n i64) []i64 { l + n }; // error: type-mismatch: `+` cannot take `[]i64` and `i64`

pub main = fn() unit {};
