use io;

pub main = fn() void & io {
    try {
        io::putl("a");
    } catch e {
        io::putl("b");
    }
};
