use io;

pub main = fn() unit & io {
    {
        defer io::put("b");
        io::put("a");
    }
    if true { defer io::put("c"); }
    if false { defer io::put("never"); }
    io::putl("d"); // out: abcd
};
