use io;

pub main = fn() void & io {
    done = false;
    if !done { io::putl("more"); }
};
