broken := 1/0; // error: zero

pub main := fn() => nil { };
