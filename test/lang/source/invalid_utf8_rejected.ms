text = "café"; // error: UTF-8

pub main = fn() unit { };
