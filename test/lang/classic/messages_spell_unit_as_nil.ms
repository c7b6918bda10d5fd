count := fn() i64 { ret nil; }; // error: nil

pub main := fn() => nil {};
