use io;

pub main = fn() unit & io {
    if false { io::putl("a"); }
    else { io::putl("b"); } // out: b
};
