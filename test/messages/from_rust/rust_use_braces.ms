use io::{put, putl};

pub main = fn() void & io {
    io::putl("hello");
};
