use io;

pub main = fn() void & io {
    for c .. "abc" { io::putl(c); }
};
