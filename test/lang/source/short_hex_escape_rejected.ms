text = "\x4"; // error: \x

pub main = fn() unit { };
