use io;

f = fn() () { };

pub main = fn() void & io {
    f();
};
