use io;

pub main = fn() void & io {
    if true { io::putl("a"); } else:
        io::putl("b");
};
