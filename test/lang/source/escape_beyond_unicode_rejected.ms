text = "\u{110000}"; // error: 110000

pub main = fn() unit { };
