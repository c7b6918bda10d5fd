text := "\x41"; // error: \x

pub main := fn() => nil { };
