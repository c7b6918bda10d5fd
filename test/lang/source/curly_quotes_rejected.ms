use io;

pub main = fn() unit & io {
    io::putl(“hi”); // error: stray-character: curly quotes cannot be used in code
};
