use io;
use os;

f = fn() & io, os { io::putl("a"); };

pub main = fn() void & io {
    f();
};
