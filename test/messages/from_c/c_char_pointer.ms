use io;

pub main = fn() void & io {
    char *name = "Ada";
    io::putl(name);
};
