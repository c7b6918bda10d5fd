use io;

f = fn() { io::putl("a"); io::putl("b"); };

pub main = fn() void & io {
    f();
};
