use io;

pub main = fn() unit & io {
    // /* never closed
    ## #-- never closed
    io::putl("ran"); // out: ran
};
