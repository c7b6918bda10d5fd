use io;

pub main = fn() unit & io {
    io::panic("gave up");
};
// exit: 101
// stderr: panic: gave up
