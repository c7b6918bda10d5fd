use io;

f = fn() { global total; };

pub main = fn() void & io {
    f();
};
