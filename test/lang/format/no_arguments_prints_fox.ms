use io;

pub main = fn() unit & io {
    io::putf(); // out: fox!
};
