use io;

pub main = fn() unit & io {
    done:
    io::putl("a");
};
