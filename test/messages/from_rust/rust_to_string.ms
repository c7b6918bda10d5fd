use io;

pub main = fn() void & io {
    n = 4 i64;
    io::putl(n.to_string());
};
