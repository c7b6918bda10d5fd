use io;

greet = fn() & io { io::putl("hi"); };

pub main = fn() void & io {
    greet;
};
