use io;

pub main = fn() void & io {
    if 1 <> 2 { io::putl("a"); }
};
