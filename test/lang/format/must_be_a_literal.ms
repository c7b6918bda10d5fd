use io;

pub main = fn() unit & io {
    pattern = "{}";
    io::putfl(pattern, 1); // error: literal
};
