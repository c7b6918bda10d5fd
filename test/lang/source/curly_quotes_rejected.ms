use io;

pub main = fn() unit & io {
    io::putl(“hi”); // error: quote
};
