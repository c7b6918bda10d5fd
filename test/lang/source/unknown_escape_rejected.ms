text = "a\vb"; // error: \v

pub main = fn() unit { };
