use io;

pub main = fn() void & io {
    n = 1 i64;
    match n { 1 => io::putl("a"), default => io::putl("b") }
};
