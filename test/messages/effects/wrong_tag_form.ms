use io;

f = fn() io { io::putl("a"); };

pub main = fn() void & io {
    f();
};
