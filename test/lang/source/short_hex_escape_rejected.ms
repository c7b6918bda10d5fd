text = "\x4"; // error: bad-escape: `\x` needs two hexadecimal digits, as in `\x1b`

pub main = fn() unit { };
