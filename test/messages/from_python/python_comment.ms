use io;

pub main = fn() void & io {
    # Say hello, it's polite.
    io::putl("hello");
};
