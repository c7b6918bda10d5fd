use io;

pub main = fn() void & io {
    if true { name = "Ada"; io::putl(name); }
    io::putl(name);
};
