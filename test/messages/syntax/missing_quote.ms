use io;

pub main = fn() void & io {
    io::putl("hello);
};
