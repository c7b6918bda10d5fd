text = "\u{110000}"; // error: bad-escape: U+110000 is not a Unicode character

pub main = fn() unit { };
