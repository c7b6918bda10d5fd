use io;

pub main = fn() void & io {
    io::putl("-" * 20);
};
