use io;

pub main = fn() void & io {
    a, b = (true, false);
    if a || b { io::putl("one"); }
};
