use io;

pub main = fn() unit & io {
    pattern = "{}";
    io::putfl(pattern, 1); // error: format-literal: a format must be a string literal
};
