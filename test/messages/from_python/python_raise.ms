use io;

pub main = fn() void & io {
    raise "bad";
};
