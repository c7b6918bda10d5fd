// The name is defined with one code point for its accent, and read with two.
use io;

pub main = fn() unit & io {
    café = 3 i64;
    io::putfl("{} {}", café, "é" == "é"); // out: 3 0
};
