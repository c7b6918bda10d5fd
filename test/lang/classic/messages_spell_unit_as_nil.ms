count := fn() i64 { ret nil; }; // error: type-mismatch: expected `i64`, but found `nil`

pub main := fn() => nil {};
