double := fn(count i64) i64 { ret count * 2; }; // error: other-syntax: count: i64

pub main := fn() => nil { };
