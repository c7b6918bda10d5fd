use io;

finish = fn() void & io {
    defer io::putl("own");
    io::putl("finishing");
};

pub main = fn() unit & io {
    defer io::putl("caller's");
    finish();
    // out: finishing
    // out: own
};
