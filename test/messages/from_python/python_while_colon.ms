use io;

pub main = fn() void & io {
    while true:
        io::putl("a");
};
