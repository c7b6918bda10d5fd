use io;

pub main = fn() void & io {
    s = String::from("a");
    io::putl(s);
};
