use io;

pub main = fn() void & io {
    n = 1 i64;
    s = "some" if n > 0 else "none";
    io::putl(s);
};
