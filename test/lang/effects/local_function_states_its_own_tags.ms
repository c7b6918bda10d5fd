use io;

pub main = fn() unit & io {
    inner = fn() unit { io::putl("a"); }; // error: missing-tag: & io
};
