use io;

pub main = fn() void & io {
    x = "a";
    del x;
};
