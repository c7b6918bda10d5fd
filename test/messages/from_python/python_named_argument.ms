use io;

greet = fn(name str) str { "hi " + name };

pub main = fn() void & io {
    io::putl(greet(name = "Ada"));
};
