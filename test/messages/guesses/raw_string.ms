use io;

pub main = fn() unit & io {
    io::putl(r"a\n");
};
