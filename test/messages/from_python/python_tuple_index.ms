use io;

pub main = fn() void & io {
    t = ("a", "b");
    io::putl(t[0]);
};
