use io;

pub main = fn() void & io {
    name := "Ada";
    io::putl(name);
};
