use io;

pub main = fn() void & io {
    for {
        io::putl("again");
    }
};
