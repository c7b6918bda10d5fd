pub main = fn() void & io {
    io::putl("hello");
    io::putl("again");
};
