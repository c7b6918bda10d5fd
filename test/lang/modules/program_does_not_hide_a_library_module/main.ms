use io;
use text;

pub main = fn() unit & io {
    io::putl(text::trim("  library ")); // out: library
};
