use io;

pub main = fn() unit & io {
    io = "a variable";
    io::putl(io); // out: a variable
};
