use io;

pub main = fn() unit & io {
    io::putl("a".center(4));
};
