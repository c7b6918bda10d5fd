use io;

pub main = fn() void & io {
    whlie true { io::putl("a"); }
};
