text = "a\vb"; // error: bad-escape: the escape `\v` is unknown

pub main = fn() unit { };
