use io;

pub main = fn() void & io {
    if "a" not in ["a"] { io::putl("lost"); }
};
