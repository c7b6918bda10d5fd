use io;

pub main = fn() void & io {
    io::putl("done");
    return 0;
};
