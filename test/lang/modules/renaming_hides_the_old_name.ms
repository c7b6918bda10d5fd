out = use io;

pub main = fn() unit & out {
    io::putl("hi"); // error: io
};
