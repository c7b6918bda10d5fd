use io;

pub main = fn() unit & io {
    zero = len("");
    _ = 1 / zero;
    io::putl("after");
};
// exit: 101
// stderr: unused_division_still_panics.ms:5:
// stderr: zero
