use io;

pub main = fn() void & io {
    if "a" in ["a"] { io::putl("found"); }
};
