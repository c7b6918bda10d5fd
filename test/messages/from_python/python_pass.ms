use io;

pub main = fn() void & io {
    if true { pass; }
    io::putl("a");
};
