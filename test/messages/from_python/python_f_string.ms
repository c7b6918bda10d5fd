use io;

pub main = fn() void & io {
    name = "Ada";
    io::putl(f"hello {name}");
};
