use io;

pub main = fn() void & io {
    io::Putl("a");
};
