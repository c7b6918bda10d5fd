use io;

pub main = fn() void & io {
    io::putfl("{}", "a b".split(" "));
};
