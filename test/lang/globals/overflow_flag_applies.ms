// flags: --overflow=panic
double = fn(n u8) u8 { n * 2 };
big = double(200); // error: global-panic: `big` panics at compile time: integer overflow

pub main = fn() unit {};
