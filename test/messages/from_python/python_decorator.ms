use io;

@cache
f = fn() {};

pub main = fn() void & io {
    f();
};
