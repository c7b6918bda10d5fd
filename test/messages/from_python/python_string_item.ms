use io;

pub main = fn() void & io {
    s = "abc";
    &s[0] = 'x';
    io::putl(s);
};
