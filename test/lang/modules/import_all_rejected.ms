use io::*; // error: other-language: import the module, and write `io::name` for each

pub main = fn() unit { };
