use io;

pub main = fn() unit & io {
    n = 5 i64;
    &n %= len("");
    io::putfl("{}", n);
};
// exit: 101
// stderr: remainder_by_zero_panics.ms:5:
// stderr: zero
