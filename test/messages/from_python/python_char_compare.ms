use io;

pub main = fn() void & io {
    s = "abc";
    if s[0] == "a" { io::putl("a"); }
};
