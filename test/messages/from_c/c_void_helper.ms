use io;

greet = fn() void & io { io::putl("a"); };

pub main = fn() void & io {
    greet();
    io::putl("b");
};
