use io;

pub main = fn() unit & io {
    io::putl("/* a */ ## b #-- c"); // out: /* a */ ## b #-- c
};
