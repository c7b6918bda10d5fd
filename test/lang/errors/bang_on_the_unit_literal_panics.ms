use io;

pub main = fn() unit & io {
    io::putl("before"); // out: before
    _!;
};
// exit: 101
// stderr: bang_on_the_unit_literal_panics.ms:5:
