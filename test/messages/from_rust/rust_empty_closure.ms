use io;

pub main = fn() void & io {
    greet = || "hello";
    io::putl(greet());
};
