mirror = type mirror; // error: endless-type: the alias `mirror` stands for itself

pub main = fn() unit {};
