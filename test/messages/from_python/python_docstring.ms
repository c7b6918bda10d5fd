use io;

pub main = fn() void & io {
    """Says hello."""
    io::putl("hello");
};
