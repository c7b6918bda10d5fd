use io;

pub main = fn() void & io {
    l = [];
    &l += ["a"];
    io::putfl("{}", l);
};
