out = use io;

pub main = fn() unit & out {
    io::putl("hi"); // error: unknown-module: no module is imported as `io`
};
