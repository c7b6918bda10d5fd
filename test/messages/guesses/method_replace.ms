use io;

pub main = fn() unit & io {
    io::putl("aa".replace("a", "b"));
};
