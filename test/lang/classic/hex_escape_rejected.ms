text := "\x41"; // error: bad-escape: the escape `\x` belongs to the current syntax

pub main := fn() => nil { };
