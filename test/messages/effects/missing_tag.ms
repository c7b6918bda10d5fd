use io;

greet = fn() {
    io::putl("hello");
};

pub main = fn() void & io {
    greet();
};
