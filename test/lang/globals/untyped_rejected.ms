limit = 3; // error: type

pub main = fn() unit {};
