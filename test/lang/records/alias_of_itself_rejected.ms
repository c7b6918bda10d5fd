mirror = type mirror; // error: mirror

pub main = fn() unit {};
