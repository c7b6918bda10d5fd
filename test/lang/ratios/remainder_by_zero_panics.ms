use io;

rest = fn(a rat, b rat) rat { a % b };

pub main = fn() unit & io {
    io::putfl("{}", rest(1:2, 0));
};
// exit: 101
// stderr: remainder_by_zero_panics.ms:3:
// stderr: zero
