use io;

pub main = fn() void & io {
    l = ["a"];
    for i .. len(l) { io::putl(l[i]); }
};
