use io;

mod util;

pub main = fn() void & io {
    io::putl("a");
};
