use io;

pub main = fn() void & io {
    let name = "Ada";
    io::putl(name);
};
