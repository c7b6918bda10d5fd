use io;

invert = fn(r rat) rat { 1 / r };

pub main = fn() unit & io {
    io::putfl("{}", invert(0));
};
// exit: 101
// stderr: division_by_zero_panics.ms:3:
// stderr: zero
